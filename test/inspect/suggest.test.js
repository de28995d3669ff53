import { testCases } from '../support/cases.js';

/** What the data looks like after the config that `suggest` gives. */
const suggested = (name, flags, input, stdout) => ({
  name,
  files: { 'a.json': input },
  script: `set -e; jsonkeys suggest ${flags} a.json -o rules.json; jsonkeys --config rules.json a.json`,
  stdout,
});
const rates = '{"base_code":"USD","fx_rates":{"EUR":0.92,"GBP":0.79,"JPY":151.2,"NOK":10.7}}';
const accounts = '{"by_account":{"acc_4Fh8Kq2Zp1":{"open_since":1},"acc_9Xw3Lm7Tb5":{"open_since":2}}}';
const mongo = '{"viewCount":{"$numberLong":"5"},"thumbNail":{"$binary":{"base64":"AA==","subType":"00"}}}';
const dynamo = '{"Item":{"OrderId":{"N":"7"},"IsPaid":{"BOOL":true},"ShipTo":{"M":{"PostCode":{"S":"0150"}}}}}';

testCases([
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
  {
    name: "a map's path still resolves",
    files: { 'maps/m.json': '{"q":"qty"}', 'a.json': '{"q":1}' },
    script:
      'mkdir c; jsonkeys suggest -m maps/m.json a.json -o c/1.json; jsonkeys suggest -m maps/m.json a.json > c/2.json; jsonkeys suggest -m <(cat maps/m.json) a.json > c/3.json; grep map c/1.json; for c in c/*; do jsonkeys --config $c a.json; done',
    stdout: '  "map": "../maps/m.json"\n{"qty":1}{"qty":1}{"qty":1}',
  },
]);
