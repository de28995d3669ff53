// The notice on what stays behind, and `list --as-schema`. The expected values are model-labelled.
import { expect } from 'vitest';
import { testCases } from '../support/cases.js';

const api = `openapi: 3.1.0
paths:
  /pets:
    parameters: &shared
      - {name: page_size, in: query, description: The name of a pet_id_list.}
      - {name: limit, in: query}
    get:
      parameters: *shared
      summary: Sorted by pet_id, then by \`tag_id\`, then by pet_id.
components:
  schemas:
    Pet:
      x-order: [pet_id, other_id]
      required: [pet_id]
      properties:
        pet_id: {example: pet_id}
        description: {description: Text}
        tag_id:
          contentSchema: {required: [pet_id]}
          example: '{"pet_id": 1}'
      example: {pet_id: 1}
      x-see: {$ref: '#/components/schemas/Pet/properties/pet_id'}
  examples:
    unused:
      value: {tag_id: 1}
`;
const files = { 'api.yaml': api, 'b.json': '{\n"required": ["pet_id",\n"b_id"]}' };
const rowsIn = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

testCases([
  {
    name: 'the table',
    args: 'list --to camel --as-schema api.yaml b.json',
    files,
    stdout: `KIND           KEY        NAME     PLACE
property       pet_id     petId    api.yaml:14
property       tag_id     tagId    api.yaml:18
property       b_id       bId      b.json:3
parameter      page_size  (stays)  api.yaml:5
extension      pet_id     (stays)  api.yaml:13
contentSchema  pet_id     (stays)  api.yaml:19
description    pet_id     (stays)  api.yaml:9
description    tag_id     (stays)  api.yaml:9
example        pet_id     (stays)  api.yaml:20
example        tag_id     (stays)  api.yaml:25
`,
    stderr: [],
  },
  {
    name: 'as JSON, where a plain word in a description counts only in backticks',
    args: 'list --to pascal --as-schema --json',
    stdin: '{"required": ["name", "id"],\n"description": "The name, or else `id`."}',
    stdout: (out) =>
      expect(rowsIn(out)).toEqual([
        { kind: 'property', key: 'name', name: 'Name', file: '<stdin>', line: 1 },
        { kind: 'property', key: 'id', name: 'Id', file: '<stdin>', line: 1 },
        { kind: 'description', key: 'id', name: 'id', file: '<stdin>', line: 2 },
      ]),
  },
  {
    name: 'no table for a set that is refused',
    args: 'list --to camel --as-schema',
    stdin: '{"required":["a_b","aB"]}',
    status: 2,
    stdout: '',
    stderr: ['both become'],
  },
  {
    name: 'the notice ends the run, and is no warning',
    args: '--to camel --as-schema --error-on-warnings --out-dir o api.yaml',
    files,
    after: {
      'o/api.yaml': api.replace(/(?<=^ {6}required: \[|^ {8}|^ {6}example: \{|properties\/)(pet|tag)_id/gm, '$1Id'),
    },
    stderr: [
      /old names stay in 1 parameter, 1 extension, 1 contentSchema, 1 description, 2 examples, such as "page_size" at api\.yaml:5\..*\n$/,
    ],
  },
  {
    name: 'an object that a link gives to a parameter',
    args: 'list --to camel --as-schema --json',
    stdin: `openapi: 3.0.3
components:
  schemas: {filter: {required: [min_age]}}
  links: {next: {parameters: {min_age: 1,
    filter: {min_age: 1}}}}`,
    stdout: (out) => expect(rowsIn(out).slice(1)).toMatchObject([{ kind: 'parameter', key: 'min_age', line: 5 }]),
  },
  { name: 'not under --quiet', args: '--to camel --as-schema -q api.yaml', files, stderr: [] },
]);
