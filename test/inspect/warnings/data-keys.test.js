import { testCases } from '../../support/cases.js';

const SUGGEST = 'jsonkeys suggest';
const rates = '{"base_code":"USD","fx_rates":{"EUR":0.92,"GBP":0.79,"JPY":151.2,"NOK":10.7}}';
const accounts = '{"by_account":{"acc_4Fh8Kq2Zp1":{"open_since":1},"acc_9Xw3Lm7Tb5":{"open_since":2}}}';
const mongo = '{"viewCount":{"$numberLong":"5"},"thumbNail":{"$binary":{"base64":"AA==","subType":"00"}}}';
const quiet = (name, args, stdin, files) => ({ name: `no warning for ${name}`, args, stdin, files, stderr: [] });

testCases([
  {
    name: 'renamed codes',
    args: '--to camel',
    stdin: rates,
    stdout: '{"baseCode":"USD","fxRates":{"eur":0.92,"gbp":0.79,"jpy":151.2,"nok":10.7}}',
    stderr: ['"EUR"', SUGGEST],
  },
  { name: 'renamed IDs', args: '--to camel', stdin: accounts, stderr: ['acc_4Fh8Kq2Zp1', SUGGEST] },
  { name: 'renamed format tags', args: '--to snake', stdin: mongo, stderr: ['$numberLong', SUGGEST] },
  {
    name: 'a warning under --check',
    args: '--to camel --check a.json',
    files: { 'a.json': rates },
    stdout: 'a.json\n',
    status: 1,
    stderr: [SUGGEST],
  },
  { name: 'no warning once they are kept', args: '--to camel --keep fx_rates.*', stdin: rates, stderr: [] },
  { name: 'no warning under --quiet', args: '--to camel -q', stdin: rates, stderr: [] },
  {
    name: 'no warning on plain names',
    args: '--to camel',
    stdin: '{"ID":1,"URL":2,"first_name":3,"address_line1":4,"sha256_sum":5,"days":{"2026-03-01":6}}',
    stderr: [],
  },
  {
    name: 'headings that were left',
    args: '--to snake',
    stdin: '{"Species":1,"Body Mass (g)":2}',
    stdout: '{"species":1,"Body Mass (g)":2}',
    stderr: ['"Body Mass (g)"', '--all-keys'],
  },
  {
    name: 'dotted names that were left',
    args: '--to snake --check a.json',
    files: { 'a.json': '{"cart.unitPrice":1}' },
    stderr: ['"cart.unitPrice"', '--keep-separator'],
  },
  {
    name: 'a schema whose references break',
    args: '--to snake',
    stdin:
      '{"$schema":"https://json-schema.org/draft/2020-12/schema","properties":{"zipCode":{"maxLength":5}},"required":["zipCode"]}',
    stderr: [/schema/i],
  },
  {
    name: 'a warning under --write',
    args: '--to camel -w a.json',
    files: { 'a.json': '{"a":{"en-US":1}}' },
    after: { 'a.json': '{"a":{"enUs":1}}' },
    stderr: [SUGGEST],
  },
  {
    name: 'a warning under --diff',
    args: '--to camel --diff a.json',
    files: { 'a.json': rates },
    status: 1,
    stderr: [SUGGEST],
  },
  {
    name: 'one warning for many files',
    args: '--to camel a.json b.json',
    files: { 'a.json': rates, 'b.json': accounts },
    stderr: [/^jsonkeys: warning: .* 6 keys .*\n.*\n$/],
  },
  {
    name: 'values of one shape under a plural',
    args: '--to snake',
    stdin: '{"profiles":{"WebApp":{"port":1},"Worker":{"port":2}}}',
    stderr: ['"WebApp"'],
  },
  ...[
    ['a heading under a plural', '{"teamId":1,"roles":{"Front Desk":"u","Night Shift":"v"}}', '"Front Desk"'],
    ['plain values out of the style', '{"shop_id":1,"stock":{"Blue Fox":4,"NorthWind":3}}', '"Blue Fox"'],
    ['one declaration', '{"fileId":1,"properties":{"petName":{"type":"string"}}}', '"petName"'],
    ['the surest key, and not the first', '{"params":{"userId":"a"},"a":{"en-US":1}}', '"en-US"'],
    ['the key that is least like a field', '{"scripts":{"buildTime":"a","lintCss2":"b"}}', '"lintCss2"'],
  ].map(([name, stdin, key]) => ({ name: `the warning quotes ${name}`, args: '--to snake', stdin, stderr: [key] })),
  quiet(
    'records that all start with an id',
    '--to snake',
    'redFox elk snowOwl seaLion koi hen'.replace(/\w+/g, '{"$&":{"id":1}}'),
  ),
  { name: 'no warning after an error', args: '--to camel', stdin: `${rates}{`, status: 2, stderr: [/^(?!.*warning)/s] },
  quiet('a key that the map renames', '--to camel --map m.json', '{"fx":{"EUR":1}}', { 'm.json': '{"EUR":"euro"}' }),
  quiet('a key that --rename renames', '--to camel --rename EUR=euro', '{"fx":{"EUR":1}}'),
  quiet('a key that --replace changes', '--to camel --replace US=Us', '{"title":{"en-US":1}}'),
  quiet('a guess, once the rules have an empty keep', '--to camel --config c.json', '{"tags":{"cost_center":"a"}}', {
    'c.json': '{"keep":[]}',
  }),
  quiet('headings that are the keys of a dictionary', '--to snake', '{"prices":{"small (10%)":1,"large (20%)":2}}'),
  quiet('headings in a dictionary inside a dictionary', '--to snake', '{"facets":{"size":{"Small (EU)":1}}}'),
  {
    name: 'suggest stops a warning that it finds wrong',
    args: 'suggest --to camel',
    stdin: '{"annotations":{"is_bold":true}}\n'.repeat(3),
    stdout: '{\n  "to": "camel",\n  "keep": []\n}\n',
  },
  ...[
    ['labels', '{"labels":{"cost_center":"a"}}'],
    ['headers', '{"headers":{"Accept":"a"}}'],
    ['metadata', '{"plan_id":1,"metadata":{"Cost-Center":"a"}}'],
    ['custom fields', '{"custom_fields":{"shoe_size":42}}'],
    ['countries', '{"people":{"US":3,"GB":2,"DE":1}}'],
  ].map(([name, stdin]) => ({
    name: `a keep does not hide ${name} elsewhere`,
    args: '--to camel --keep id',
    stdin,
    stderr: [SUGGEST],
  })),
  quiet('fields under metadata, beside a keep', '--to snake --keep id', '{"metadata":{"selfLink":"a"}}'),
  quiet('a list of labels, beside a keep', '--to camel --keep id', '{"labels":[{"node_id":"a"}]}'),
  quiet('the count of custom fields, beside a keep', '--to camel --keep id', '{"custom_fields":{"total_count":1}}'),
  quiet('two fields that are countries too, beside a keep', '--to camel --keep id', '{"mail":{"CC":1,"PR":2}}'),
  { name: 'a keep does not hide codes elsewhere', args: '--to camel --keep id', stdin: rates, stderr: [SUGGEST] },
  {
    name: 'an operator of MongoDB',
    args: '--to snake',
    stdin: '[{"$graphLookup":{"from":"a"}}]',
    stderr: ['$graphLookup'],
  },
  quiet('a prefix', '--prefix x_', rates),
  quiet('hosts and files', '--to camel', '{"my_site.example.com":1,"read_me.txt":2}'),
  quiet('a config that names its schema', '--to snake', '{"$schema":"x","launchUrl":1}'),
  quiet('GeoJSON', '--to snake', '{"type":"Feature","properties":{"placeName":1}}'),
  {
    name: 'a key stays text in a warning',
    args: '--to camel',
    stdin: '{"a \\u001b[31m (ms)":1}',
    stderr: [String.raw`"a \u001b[31m (ms)"`],
  },
  quiet(
    'two fields of one shape in two styles',
    '--to camel',
    '{"billing_to":{"zip_code":1},"shippingTo":{"zip_code":2}}',
  ),
  {
    name: 'an address that is converted by parts',
    args: '--to camel --keep-separator .',
    stdin: '{"a":1,"Ann.Lee@example.com":2}',
    stderr: [SUGGEST],
  },
]);
