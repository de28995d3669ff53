// Keys that a published format fixes.

/** Extended JSON, and the operators of MongoDB's queries that have several words. */
const MONGO_TAG =
  /^\$(oid|symbol|number(Int|Long|Double|Decimal)|binary|uuid|code|scope|timestamp|regularExpression|regex|options|dbPointer|date|m(in|ax)Key|undefined|elemMatch|addToSet|setOnInsert|currentDate|pullAll|addFields|replace(Root|With)|geo(Within|Intersects|Near)|nearSphere|jsonSchema|ifNull|arrayElemAt|dateToString)$/;

export const isMongoTag = (key: string): boolean => key.startsWith('$') && MONGO_TAG.test(key);

/** Whether the keys inside this tag are fixed too, as `subType` is. */
export const hasFixedMembers = (tag: string | undefined): boolean =>
  tag === '$binary' || tag === '$regularExpression' || tag === '$timestamp';

/** The type tags of DynamoDB, and the kinds of value that each takes. */
export const DYNAMO_TAGS: ReadonlyMap<string, RegExp> = new Map([
  ['S', /^string$/],
  ['N', /^(string|number)$/],
  ['B', /^string$/],
  ['BOOL', /^boolean$/],
  ['NULL', /^boolean$/],
  ['M', /^object$/],
  ['L', /^\[/],
  ['SS', /^\[/],
  ['NS', /^\[/],
  ['BS', /^\[/],
]);
