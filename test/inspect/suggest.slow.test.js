import { expect } from 'vitest';
import { testCases } from '../support/cases.js';

/** What the data looks like after the config that `suggest` gives. */
const suggested = (name, flags, input, stdout) => ({
  name,
  files: { 'a.json': input },
  script: `set -e; jsonkeys suggest ${flags} a.json -o rules.json; jsonkeys --config rules.json a.json`,
  stdout,
});
/** The config that one batch gives leaves the next batch as it is, with no warning. */
const nextBatch = (name, style, first, second) => ({
  name: `the next batch: ${name}`,
  files: { 'first.json': first, 'second.json': second },
  script: `set -e; jsonkeys suggest --to ${style} first.json -o rules.json; jsonkeys --config rules.json second.json`,
  stdout: second,
  stderr: [],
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
  suggested(
    'a drop still reaches a kept dictionary',
    '--to snake --drop authorization',
    '{"headers":{"Authorization":"x","Content-Type":"a"}}',
    '{"headers":{"Content-Type":"a"}}',
  ),
  suggested(
    'a rename still reaches a dictionary, whose other keys stay',
    "--to camel --rename 'x-*=*'",
    '{"headers":{"x-trace":2,"Content-Type":3}}',
    '{"headers":{"trace":2,"Content-Type":3}}',
  ),
  suggested(
    'a rename that agrees with the style is still made',
    '--to camel --rename a_b=aB',
    '{"labels":{"a_b":"","c_d":""}}',
    '{"labels":{"aB":"","c_d":""}}',
  ),
  {
    name: 'a comment says why a keep is left out',
    args: 'suggest --to camel --replace .=_',
    stdin: '{"labels":{"example.org/tier":"web"}}',
    stdout: (text) =>
      expect(text).toMatch(
        /\/\/ .*"labels\.\*" is left out, since it would undo a rule that renames "example.org\/tier"/,
      ),
  },
  {
    name: 'a rename is not undone for a key beyond the sample',
    args: 'suggest --to camel --rename k_1500=last',
    stdin: JSON.stringify({ labels: Object.fromEntries(Array.from({ length: 1501 }, (_, at) => [`k_${at}`, ''])) }),
    stdout: (text) => expect(text).toContain('"labels.*" is left out'),
  },
  suggested(
    'the arguments of an operator',
    '--to snake',
    '{"$graphLookup":{"startWith":"$a"},"myField":1}',
    '{"$graphLookup":{"startWith":"$a"},"my_field":1}',
  ),
  suggested('a locale among names', '--to camel', '{"full_name":"x","en-US":"Hi"}', '{"fullName":"x","en-US":"Hi"}'),
  suggested(
    'fields that the user defines',
    '--to snake',
    '{"alertId":1,"customDetails":{"diskFree":"3%","hostName":"a"}}',
    '{"alert_id":1,"custom_details":{"diskFree":"3%","hostName":"a"}}',
  ),
  suggested(
    'under --flatten a dictionary of dates stays one value',
    '--flatten _',
    '{"a":{"b":1,"days":{"2026-03-01":4}}}',
    '{"a_b":1,"a_days":{"2026-03-01":4}}\n',
  ),
  suggested('--duplicates settles the collisions', '--to camel --duplicates first', '{"a_b":1,"aB":2}', '{"aB":1}'),
  suggested('a collision of joined names', '--flatten _', '{"a_b":1,"a":{"b":2}}', '{"a_b":1,"a_b_2":2}\n'),
  suggested(
    'one key below two parents that get one name',
    '--to snake --flatten __',
    '{"ship_to":{"id":1},"shipTo":{"id":2}}',
    '{"ship_to__id":1,"ship_to_2__id":2}\n',
  ),
  suggested(
    'a collision that only the keep makes',
    '--flatten _',
    '{"by_day":1,"by":{"day":{"2026-03-01":4}}}',
    '{"by_day":1,"by_day_2":{"2026-03-01":4}}\n',
  ),
  suggested(
    'no keep for a key that another is renamed to',
    '-q --to camel --prefix a_',
    '{"labels":{"b":{},"a_b":1}}',
    '{"a_labels":{"a_b":{},"a_aB":1}}',
  ),
  suggested('a dotted key beside its path', '--flatten .', '{"b":{"a":1},"b.a":2}', '{"b.a_2":1,"b.a":2}\n'),
  {
    name: 'two parents that dissolve need no rename',
    args: 'suggest --to snake --flatten __',
    stdin: '{"ship_to":{"a":1},"shipTo":{"b":2}}',
    stdout: (text) => expect(text).not.toContain('rename'),
  },
  {
    name: 'a collision that no rename settles is named',
    args: 'suggest --to camel --duplicates error',
    stdin: '{"a":{"B":0,"b":1,"b":2}}',
    stderr: ['warning', '.a.b', '--duplicates first'],
  },
  nextBatch(
    'an attribute that is spelled like a tag',
    'snake',
    '{"name":{"S":"a"},"sizes":{"M":{"S":{"N":"1"}}}}',
    '{"city":{"S":"x"}}',
  ),
  ...[
    [
      'tags',
      '--flatten __',
      '{"_id":{"$oid":"6b"},"n":{"$numberLong":"1"}}',
      '{"_id___oid":"6b","n___number_long":"1"}\n',
    ],
    ['tags of DynamoDB', '--flatten __', '{"Name":{"S":"a"}}', '{"name__s":"a"}\n'],
    [
      'a locale',
      '--flatten __',
      '{"a":{"size":1,"name":"b","en-US":"c"}}',
      '{"a__size":1,"a__name":"b","a__en_us":"c"}\n',
    ],
    ['a dictionary', '--flatten __', '{"a":{"id":1,"Rates":{"EUR":1}}}', '{"a__id":1,"a__rates":{"EUR":1}}\n'],
    ['codes', '', '{"EUR":1,"USD":2}', '{"eur":1,"usd":2}'],
    ['tags', '', '{"$schemaUrl":"a","_id":{"$oid":"6b"}}', '{"_schema_url":"a","_id":{"$oid":"6b"}}'],
    [
      'codes',
      '--unwrap .rows',
      '{"rows":[{"EUR":1,"a":{"$oid":"6b"},"$id":2}]}',
      '{"eur":1,"a":{"$oid":"6b"},"_id":2}\n',
    ],
  ].map(([name, flags, input, stdout]) => ({
    ...suggested(`advice leaves columns legal: ${name} ${flags}`, `--to column ${flags}`, input, stdout),
    stderr: [],
  })),
  nextBatch(
    'a dictionary in which nothing changes yet',
    'camel',
    '{"labels":{"app":"web"}}',
    '{"labels":{"cost_center":"7"}}',
  ),
  nextBatch('locales without a region', 'camel', '{"title":{"en":"a","de":"b"}}', '{"title":{"pt-BR":"d"}}'),
  nextBatch(
    'the same dictionary at a new path',
    'camel',
    '{"city":{"names":{"pt-BR":"b"}}}',
    '{"region":{"names":{"zh-CN":"d"}}}',
  ),
  nextBatch(
    'the tags that follow a DBRef',
    'pascal',
    '{"A":{"$ref":"users","$id":{"$oid":"0a"},"$db":"x"}}',
    '{"A":{"$numberLong":"5"},"B":{"$timestamp":{"t":1,"i":2}},"C":{"$ref":"users","$id":1}}',
  ),
  suggested(
    'an added drop removes no member that stayed',
    '--to snake --drop .1.headers.etag',
    '{"1":{"headers":{"Etag":"a"}},"2":{"headers":{"Etag":"b"}}}',
    '{"1":{"headers":{}},"2":{"headers":{"etag":"b"}}}',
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
    name: 'the config names the schema, with its pointer',
    files: {
      'api.json': '{"$defs":{"shop":{"properties":{"shop_id":{}}}}}',
      'a.json': '{"shop_id":1,"by_day":{"a_b":2}}',
    },
    script: `set -e; mkdir c; jsonkeys suggest --to camel --schema 'api.json#/$defs/shop' a.json -o c/1.json; cat c/1.json; jsonkeys -q --config c/1.json a.json`,
    stdout: '{\n  "to": "camel",\n  "schema": "../api.json#/$defs/shop"\n}\n{"shopId":1,"by_day":{"a_b":2}}',
  },
  {
    name: "a map's path still resolves",
    files: { 'maps/m.json': '{"q":"qty"}', 'a.json': '{"q":1}' },
    script:
      'mkdir c; jsonkeys suggest -m maps/m.json a.json -o c/1.json; jsonkeys suggest -m maps/m.json a.json > c/2.json; jsonkeys suggest -m <(cat maps/m.json) a.json > c/3.json; grep map c/1.json; for c in c/*; do jsonkeys --config $c a.json; done',
    stdout: '  "map": "../maps/m.json"\n{"qty":1}{"qty":1}{"qty":1}',
  },
]);
