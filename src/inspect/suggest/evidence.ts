// The judge's findings, in words.
import { quote } from '../../strings/quote.js';
import { DYNAMO_TAGS, isMongoTag } from '../judge/format-tags.js';
import { changes, FOLDED, keysAt, type Member, type Place } from '../places.js';
import { isDynamoValue } from '../structure.js';

/** Such as `162 codes, such as "EUR"`. The example is a key that changes, if any does. */
export function evidenceAt(place: Place): string | undefined {
  const keys = keysAt(place);
  const example = keys.find(changes) ?? keys[0];
  if (!place.finding || !example) return undefined;
  const { what } = place.finding;
  if (keys.length === 1) return `${what}, such as ${quote(example.key)}`;
  const isWhole = place.members.get(FOLDED)?.sample?.isWhole ?? true;
  return `${isWhole ? '' : 'over '}${keys.length} ${what}, such as ${quote(example.key)}`;
}

/** The format whose tag a member is, if it is one. */
export function formatOf({ key, parent }: Member): 'MongoDB' | 'DynamoDB' | undefined {
  if (isMongoTag(key)) return 'MongoDB';
  return DYNAMO_TAGS.has(key) && isDynamoValue(parent) ? 'DynamoDB' : undefined;
}
