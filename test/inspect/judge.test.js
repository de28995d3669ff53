// Which keys `suggest` takes for data. The labels are model-labelled.
import { describe, expect, test } from 'vitest';
import { survey } from '../../src/inspect/inventory.js';
import { SIGNS } from '../../src/inspect/judge/judge.js';
import { nodesFrom } from '../../src/inspect/path-tree.js';
import { keysView, typesView } from '../../src/inspect/views.js';
import { cli } from '../support/cli.js';
import { strictly } from '../support/lenient.js';

const keyed = (keys, value) => Object.fromEntries(keys.split(' ').map((key, at) => [key, value(key, at)]));
const numbers = (keys) => keyed(keys, (_, at) => at);
const texts = (keys) => keyed(keys, () => 'text');
const records = (keys) => keyed(keys, () => ({ max_size: 1, is_on: true }));
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

async function suggested(value, to = 'camel') {
  const { stdout, stderr } = await cli(`suggest --to ${to}`, { stdin: JSON.stringify(value) });
  expect(stderr).toBe('');
  return JSON.parse(strictly(stdout));
}

test.each([
  ['a dictionary whose keys stay', { labels: texts('app tier') }, ['labels.*']],
  ['a dictionary with no keys yet', { plan_id: 1, metadata: {} }, ['metadata.*']],
  ['more keys than any record has', { row: numbers(times(2000, (at) => `COL_${at}`).join(' ')) }, ['row.*']],
  [
    'a wrapper below the telling parent',
    { custom_fields: { id: 1, values: { shoe_size: 4, vip_name: 'a' } } },
    ['values.*'],
  ],
  ['pairs one level below a selector', { selector: { match_labels: texts('app_name') } }, ['match_labels.*']],
  ['one name at two paths', { city: { names: texts('en pt-BR') }, land: { names: texts('en') } }, ['names.*']],
  ['one currency', { unit_price: numbers('USD') }, ['unit_price.*']],
  ['countries at the top', texts('NO SE DK'), ['.*']],
  ['codes that repeat in every record', times(3, () => ({ fx: numbers('EUR GBP JPY') })), ['fx.*']],
  ['pairs of currencies in lower case', { last: numbers('btc_usd ltc_btc') }, ['last.*']],
  [
    'countries among names',
    { row: { id: 1, name: 'a', ...numbers('NO SE DK FI') } },
    ['SE', 'DK', 'FI'].map((key) => `.row.${key}`),
  ],
  [
    'a label in an object that is no dictionary',
    { labels: { cost_center: 'a', more: { a: 1 } } },
    ['.labels.cost_center'],
  ],
  ['metadata with one key of a record', { metadata: texts('name plan_tier internal_ref') }, ['metadata.*']],
  ['attributes of a message', { message_id: 1, attributes: texts('event_type') }, ['attributes.*']],
  ['dotted keys among plain ones', { name: 'a', config: texts('tasks.max topics key_field') }, ['config.*']],
  [
    'dictionaries side by side',
    { parts: { schemas: records('a_b'), headers: records('c_d') } },
    ['schemas.*', 'headers.*'],
  ],
  ['tickers', { last_prices: numbers('AAPL MSFT GOOG') }, ['last_prices.*']],
  ['IDs in capitals', { seen_at: numbers('U023BECGF U0G9QF9C6') }, ['seen_at.*']],
  ['push IDs', { chat: texts('-Kq7xT2mLp9ZcV4bN8wR') }, ['chat.*']],
  ['locales below each field', { fields: { title: texts('en-US'), sub_title: texts('en-US') } }, ['fields.*.*']],
  ['locales in lower case', { title: texts('en de pt-br') }, ['title.*']],
  ['packages', { needs: texts('@a/b c/d left-pad') }, ['needs.*']],
  ['headers under any name', { request: texts('Host User-Agent Content-Type') }, ['request.*']],
  ['headers at many paths, once', { a: { headers: texts('x-a') }, b: [{ headers: texts('Via') }] }, ['headers.*']],
  ['many values of one shape', { pool: records('a_a b_b c_c d_d e_e f_f') }, ['pool.*']],
  ['keys out of the style', { app_name: 1, stage: records('EuWest UsEast') }, ['stage.*']],
  ['keys that rarely repeat', times(8, (at) => ({ score: numbers(`k_${'abcdefgh'[at]}`) })), ['score.*']],
  ['a parent that starts with by', { sales_by_region: numbers('north_east south') }, ['sales_by_region.*']],
  ["a user's metadata", { metadata: texts('order_id') }, ['metadata.*']],
  ['a dictionary in a dictionary', { days: { '2026-03-01': numbers('EUR GBP') } }, ['days.*', 'days.*.*']],
  [
    'a parent that elsewhere holds names',
    { a: { data: numbers('EUR') }, b: { data: { first_name: 'x' } } },
    ['a.data.*'],
  ],
  ['a tag that is elsewhere a field', { a: { S: 'x' }, b: { S: 1, T: 2 } }, 'S N B BOOL NULL M L SS NS BS'.split(' ')],
])('data: %s', async (_, value, keep) => {
  expect(await suggested(value)).toEqual({ to: 'camel', keep });
});

test.each([
  ['a wide record in capitals', { row: numbers(times(300, (at) => `COL_${at}`).join(' ')) }],
  ['short capitals in the rows of a table', times(3, () => numbers('PTS AST REB STL'))],
  ['capitals that are words', { row: texts('ID URL NAME ZIP') }],
  ['names with digits', { file: texts('sha256_sum x509Certificate ec2VpcId ipv4Address') }],
  ['two fields of one shape', { order: records('billing_address shipping_address') }],
  ['fields that end in one word', { diff_refs: texts('base_rev head_rev start_rev') }],
  ['fields under a longer name for metadata', { response_metadata: texts('next_cursor') }],
  ['a list of tags', { tags: [{ Key: 'a', tag_value: 'b' }] }],
  ["Kubernetes' metadata", { metadata: texts('name resource_version') }],
  ['who made it', { created_by_user: texts('first_name last_name') }],
  ['links', { _links: keyed('self a_a b_b c_c d_d e_e', () => ({ href: 'x' })) }],
  ['years as columns', [numbers('Country_Name 2020 2021 2022 2023')]],
  ['a field that ends as an Indonesian locale does', { link: texts('to_ID') }],
  [
    'sections of a record under a plural',
    { indices: { docs: numbers('doc_count'), field_data: numbers('size_in_bytes') } },
  ],
])('names: %s', async (_, value) => {
  expect(await suggested(value)).toEqual({ to: 'camel' });
  expect((await cli('--to camel', { stdin: JSON.stringify(value) })).stderr).toBe('');
});

async function signsIn(example, view) {
  const { top } = await survey([Buffer.from(typeof example === 'function' ? example() : example)], view({}));
  return [...nodesFrom(top)].flatMap(({ verdict }) => verdict?.sign ?? []);
}

describe.each(SIGNS)('the sign of $name', ({ name, finds, leaves }) => {
  test('finds its example, for list, suggest and types alike', async () => {
    expect(await signsIn(finds, keysView)).toContain(name);
    expect(await signsIn(finds, typesView)).toEqual(await signsIn(finds, keysView));
  });

  test('leaves its counter-example', async () => {
    expect([await signsIn(leaves, keysView), await signsIn(leaves, typesView)]).toEqual([[], []]);
  });
});

test('metadata with the same fields in many records is a record', async () => {
  const records = times(6, () => ({ metadata: texts('result_type language_code') }));
  expect((await suggested(records)).keep ?? []).toEqual([]);
});
