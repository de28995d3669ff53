import { renames, testCases } from '../support/cases.js';

const camel = '--to camel';

testCases([
  { name: 'lower', args: '--to lower', stdin: '{"First Name":{"A.B":"C"}}', stdout: '{"first name":{"a.b":"C"}}' },
  { name: 'upper', args: '--to upper', stdin: '{"firstName":1}', stdout: '{"FIRSTNAME":1}' },
  {
    name: 'capitalize',
    args: '--to capitalize',
    stdin: '{"first_name":1,"userID":2}',
    stdout: '{"First_name":1,"UserID":2}',
  },
  renames('convert between dots', '--to camel --keep-separator .', [
    ['cart.unit_price', 'cart.unitPrice'],
    ['10.0.0.1', '10.0.0.1'],
    ['item_no', 'itemNo'],
  ]),
  renames('convert between double underscores', '--to snake --keep-separator __', [
    ['owner__teamId', 'owner__team_id'],
    ['price__lte', 'price__lte'],
  ]),
  {
    name: 'columns collide too',
    args: '--to column',
    stdin: '{"Total (€)":1,"Total ($)":2}',
    status: 2,
    stderr: ['"total"'],
  },
  renames('the longer separator counts', '--to pascal --keep-separator : --keep-separator :a:', [
    ['x:a:y:z', 'X:a:Y:Z'],
  ]),
  renames('acronyms in a column', '--to column --acronyms OAuth', [['OAuthToken', 'oauth_token']]),
  {
    name: 'acronyms written',
    args: `${camel} --acronyms ID,URL`,
    stdin: '{"user_id":1,"id_token":2,"imageUrl":3,"tag_ids":4,"idle_time":5}',
    stdout: '{"userID":1,"idToken":2,"imageURL":3,"tagIDs":4,"idleTime":5}',
  },
  {
    name: 'acronyms read',
    args: '--to snake --acronyms OAuth,API,URL',
    stdin: '{"OAuthToken":1,"baseAPIURL":2}',
    stdout: '{"oauth_token":1,"base_api_url":2}',
  },
  {
    name: 'split digits',
    args: '--to snake --split-digits',
    stdin: '{"addressLine1":1,"address2":2}',
    stdout: '{"address_line_1":1,"address_2":2}',
  },
  {
    name: 'all keys',
    args: `${camel} --all-keys`,
    stdin: '{"Amount (USD)":1,"user.name":2,"%":3}',
    stdout: '{"amountUsd":1,"userName":2,"%":3}',
  },
  {
    name: 'acronyms end with a word',
    args: '--to snake --acronyms ID,API',
    stdin: '{"IDLE_TIME":1,"isVALID":2,"APIIDs":3}',
    stdout: '{"idle_time":1,"is_valid":2,"api_ids":3}',
  },
  {
    name: 'acronyms leave the rest of a key',
    args: `${camel} --acronyms URL`,
    stdin: '{"innerHTML":1,"rawHTMLPageUrl":2}',
    stdout: '{"innerHTML":1,"rawHTMLPageURL":2}',
  },
  {
    name: 'an acronym keeps its digits',
    args: '--to snake --split-digits --acronyms S3',
    stdin: '{"S3Bucket2":1,"foo__bar1":2}',
    stdout: '{"s3_bucket_2":1,"foo__bar_1":2}',
  },
]);
