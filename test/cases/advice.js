import assert from 'node:assert/strict';

const paths = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).path);
const SUGGEST = 'jsonkeys suggest';
/** What the data looks like after the config that `suggest` gives. */
const suggested = (name, flags, input, stdout) => ({
  name,
  files: { 'a.json': input },
  script: `set -e; jsonkeys suggest ${flags} a.json -o rules.json; jsonkeys --config rules.json a.json`,
  stdout,
});

const quiet = (name, args, stdin, files) => ({ name: `no warning for ${name}`, args, stdin, files, stderr: [] });
const meant = (args, stdin, advice) => ({
  name: `what ${args} meant`,
  args,
  stdin,
  stderr: [`Did you mean ${advice}`],
});

const rates = '{"base_code":"USD","fx_rates":{"EUR":0.92,"GBP":0.79,"JPY":151.2,"NOK":10.7}}';
const accounts = '{"by_account":{"acc_4Fh8Kq2Zp1":{"open_since":1},"acc_9Xw3Lm7Tb5":{"open_since":2}}}';
const mongo = '{"viewCount":{"$numberLong":"5"},"thumbNail":{"$binary":{"base64":"AA==","subType":"00"}}}';
const dynamo = '{"Item":{"OrderId":{"N":"7"},"IsPaid":{"BOOL":true},"ShipTo":{"M":{"PostCode":{"S":"0150"}}}}}';

export default [
  // A warning changes neither the output nor the exit code.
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
    name: 'a drop that misses a dotted key',
    args: '--drop user.email',
    stdin: '{"user.email":"x"}',
    stdout: '{"user.email":"x"}',
    stderr: [String.raw`user\.email`],
  },
  {
    name: 'a pattern with a typo',
    args: '--to camel --keep contries.*',
    stdin: '{"countries":{"no":1}}',
    stderr: ['countries.*'],
  },
  { name: 'patterns joined by commas', args: '--drop pin,token', stdin: '{"pin":1,"token":2}', stderr: ['--drop'] },
  { name: 'a pattern for a key that is just absent', args: '--drop password', stdin: '{"name":1}', stderr: [] },
  {
    name: 'a path in a map',
    args: '--map m.json',
    files: { 'm.json': '{"buyer.id":"buyerId"}' },
    stdin: '{"buyer":{"id":1}}',
    stderr: ['--rename'],
  },

  suggested(
    'suggest keeps codes',
    '--to camel',
    rates,
    '{"baseCode":"USD","fxRates":{"EUR":0.92,"GBP":0.79,"JPY":151.2,"NOK":10.7}}',
  ),
  suggested(
    'suggest keeps IDs, and converts inside them',
    '--to camel',
    accounts,
    '{"byAccount":{"acc_4Fh8Kq2Zp1":{"openSince":1},"acc_9Xw3Lm7Tb5":{"openSince":2}}}',
  ),
  suggested(
    'suggest keeps Extended JSON',
    '--to snake',
    mongo,
    '{"view_count":{"$numberLong":"5"},"thumb_nail":{"$binary":{"base64":"AA==","subType":"00"}}}',
  ),
  suggested(
    'suggest keeps DynamoDB tags',
    '--to snake',
    dynamo,
    '{"item":{"order_id":{"N":"7"},"is_paid":{"BOOL":true},"ship_to":{"M":{"post_code":{"S":"0150"}}}}}',
  ),
  suggested(
    'suggest keeps headers',
    '--to camel',
    '{"status_code":200,"headers":{"Content-Type":"a","X-Request-Id":"b"}}',
    '{"statusCode":200,"headers":{"Content-Type":"a","X-Request-Id":"b"}}',
  ),
  suggested('suggest settles a collision', '--to snake', '{"zipCode":1,"zip_code":2}', '{"zip_code_2":1,"zip_code":2}'),
  suggested('suggest carries the rules that it was given', '--to camel --drop _rev', '{"_rev":1,"a_b":2}', '{"aB":2}'),
  suggested(
    'keys stay text in the config',
    '--to camel',
    '{"x */\\n\\"y.*":{"en-US":1,"pt-BR":2,"zh-Hans":3,"nb-NO":4}}',
    '{"x */\\n\\"y.*":{"en-US":1,"pt-BR":2,"zh-Hans":3,"nb-NO":4}}',
  ),
  {
    name: 'a file called suggest is still an input',
    args: 'suggest --to camel',
    files: { suggest: '{"a_b":1}' },
    stdout: '{"aB":1}',
  },

  {
    name: 'list hides no key that changes',
    args: 'list --to snake --json',
    stdin: '{"symbol":1,"52WeekHigh":2,"50DayAverage":3}',
    stdout: (text) => assert.deepEqual(paths(text), ['.symbol', '.52WeekHigh', '.50DayAverage']),
  },
  {
    name: 'list shows dotted names',
    args: 'list --json',
    stdin: '{"log.level":1,"host.name":2}',
    stdout: (text) => assert.deepEqual(paths(text), [String.raw`.log\.level`, String.raw`.host\.name`]),
  },
  {
    name: 'list points at suspect keys',
    args: 'list --to camel --json',
    stdin: rates,
    stdout: (text) => assert.match(text, /EUR.*"note":"[^"]*(data|code)/),
  },
  {
    name: 'types has every field',
    args: 'types',
    stdin: '{"url":"u","+1":1,"-1":0,"log.level":"a"}',
    stdout: (text) =>
      assert.deepEqual([/\+1["']: number/.test(text), /log\.level["']: string/.test(text)], [true, true]),
  },
  {
    name: 'an empty object may hold anything',
    args: 'types',
    stdin: '{"metadata":{}}',
    stdout: (text) => assert.match(text, /metadata: Record<string, unknown>/),
  },
  {
    name: 'a map that can not undo names both places',
    args: 'map --to snake',
    stdin: '{"a":{"User-Agent":1},"b":{"userAgent":2}}',
    status: 2,
    stderr: ['.a.User-Agent', '.b.userAgent'],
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
  { name: 'no warning after an error', args: '--to camel', stdin: `${rates}{`, status: 2, stderr: [/^(?!.*warning)/s] },
  quiet('a key that the map renames', '--to camel --map m.json', '{"fx":{"EUR":1}}', { 'm.json': '{"EUR":"euro"}' }),
  quiet('a prefix', '--prefix x_', rates),
  quiet('hosts and files', '--to camel', '{"my_site.example.com":1,"read_me.txt":2}'),
  quiet('a config that names its schema', '--to snake', '{"$schema":"x","launchUrl":1}'),
  quiet('GeoJSON', '--to snake', '{"type":"Feature","properties":{"placeName":1}}'),
  quiet('another number', '--drop address2', '{"address1":1}'),
  quiet('another short word', '--drop date', '{"data":1}'),
  quiet('a pattern for each spelling', '--drop token --drop Token', '{"token":1}'),
  quiet('a rename that has been done', '--rename colour=color', '{"color":1}'),
  quiet('an empty dictionary', '--to camel --keep rates.**', '{"rates":{},"rate":1}'),
  quiet('a dotted key that the map has', '--map m.json', '{"a.b":1,"a":{"b":2}}', { 'm.json': '{"a.b":"c"}' }),
  meant('--drop Token', '{"token":1}', '--drop token?'),
  meant('--drop $.user.pin', '{"user":{"pin":1}}', '--drop .user.pin?'),
  meant('--pick id,name', '{"id":1}', '--pick id --pick name?'),
  meant('--drop .a.**.emial', '{"a":{"email":1}}', "--drop '.a.**.email'?"),
  meant('--drop items[0].pin', '{"items":[{"pin":1}]}', '--drop items.pin?'),
  meant('--rename a.log.level=l', '{"a":{"log.level":1}}', String.raw`--rename 'a.log\.level=l'?`),
  meant('--drop *_ID', '{"user_id":1}', "--drop '*_id'?"),
  {
    name: 'a star in a map',
    args: '--map m.json',
    files: { 'm.json': '{"x-*":"*"}' },
    stdin: '{"x-a":1}',
    stderr: ["--rename 'x-*=*'"],
  },
  {
    name: 'list names a pattern for an absent key',
    args: 'list --drop password --keep name',
    stdin: '{"name":1}',
    stderr: [/nothing: --drop password\n/],
  },
  {
    name: 'a key stays text in a warning',
    args: '--to camel',
    stdin: '{"a \\u001b[31m (ms)":1}',
    stderr: [String.raw`"a \u001b[31m (ms)"`],
  },

  suggested(
    'the commoner key keeps the name',
    '--to camel',
    '[{"a-b":1,"a_b":2,"aB2":3},{"a_b":4}]',
    '[{"aB3":1,"aB":2,"aB2":3},{"aB":4}]',
  ),
  suggested(
    'a collision is settled only where it is',
    '--to snake',
    '{"aB":1,"c":{"aB":2,"a_b":3}}',
    '{"a_b":1,"c":{"a_b_2":2,"a_b":3}}',
  ),
  suggested('a collision that a given rename makes', '--rename .a=b', '{"a":1,"b":2}', '{"b_2":1,"b":2}'),
  suggested('a collision of columns', '--to column', '{"Total (€)":1,"Total ($)":2}', '{"total":1,"total_2":2}'),
  suggested(
    'collisions below parents that collide',
    '--to snake',
    '{"A":{"aB":1,"a_b":2},"a":{"aB":3,"AB ":4,"a-b":5}}',
    '{"a_2":{"a_b_2":1,"a_b":2},"a":{"a_b_2":3,"ab":4,"a_b":5}}',
  ),
  suggested('suggest carries a layout', '--to camel -Sc', '{"b":1,"a_a":2}', '{"aA":2,"b":1}\n'),
  ...[
    ['--to camel --rename old=rates', '{"old":{"EUR":1}}', '{"rates":{"EUR":1}}'],
    ['--to snake', '{"headers":{"A-B":1},"Headers":{"C-D":2}}', '{"headers":{"A-B":1},"headers_2":{"C-D":2}}'],
  ].map(([flags, input, stdout]) => ({
    name: `the config for ${flags} keeps a renamed dictionary, also on a second run`,
    files: { 'a.json': input },
    script: `set -e; jsonkeys suggest ${flags} a.json -o c; jsonkeys --config c -qw a.json; jsonkeys --config c --check a.json; cat a.json`,
    stdout,
    stderr: [],
  })),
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
  meant('--unwrap .items --drop .pin', '{"items":[{"pin":1}]}', '--drop .items.pin?'),
  {
    name: "a map's path still resolves",
    files: { 'maps/m.json': '{"q":"qty"}', 'a.json': '{"q":1}' },
    script:
      'mkdir c; jsonkeys suggest -m maps/m.json a.json -o c/1.json; jsonkeys suggest -m maps/m.json a.json > c/2.json; jsonkeys suggest -m <(cat maps/m.json) a.json > c/3.json; grep map c/1.json; for c in c/*; do jsonkeys --config $c a.json; done',
    stdout: '  "map": "../maps/m.json"\n{"qty":1}{"qty":1}{"qty":1}',
  },

  {
    name: 'list shows a folded key that changes',
    args: 'list --json --rename 2=two',
    stdin: '{"1":1,"2":2}',
    stdout: (text) => assert.deepEqual(paths(text), ['.*', '.2']),
  },
  {
    name: 'list shows each fate below a dictionary',
    args: 'list --json --drop .1.a',
    stdin: '{"1":{"a":1},"2":{"a":2}}',
    stdout: (text) => assert.match(text, /"\.\*\.a","count":1,"name":null.*\n.*"\.\*\.a","count":1,"name":"a"/),
  },
  {
    name: 'values are named after their dictionary',
    args: 'types',
    stdin: '{"rates":{"EUR":{"mid":1},"NOK":{"mid":2}}}',
    stdout: (text) => assert.match(text, /rates: Record<string, RatesItemJson>/),
  },
];
