// The one judge of whether the keys of an object are data. Its guesses are only ever printed: no rewrite follows them.
import { quote } from '../../strings/quote.js';
import type { Verdict } from '../path-tree.js';
import { type Evidence, evidenceFor, type KeyGroup, MOST, NEARLY_ALL, SOME } from './evidence.js';
import { type HouseStyle, styleOf } from './house-style.js';
import {
  isCapitals,
  isCode,
  isFileOrHost,
  isHeader,
  isId,
  isKnownCode,
  isLanguage,
  isLocale,
  isLowerCasePair,
  isPackage,
  isPlainlyData,
  isShortLanguage,
  isUniversalHeader,
  withoutNumbers,
} from './key-shapes.js';
import {
  endsInFreeFormName,
  hintIn,
  holdsLikeFields,
  isFreeFormName,
  isRecordKey,
  isWrapperName,
} from './vocabulary.js';

/** Numbers of keys, or of objects. */
const SEVERAL = 3;
const MANY = 6;
const VERY_MANY = 20;
const MORE_THAN_A_RECORD_OF_TEXTS = 100;
const MORE_THAN_ANY_RECORD = 2000;
/** Among fewer objects than this, keys may fail to repeat by chance. */
const ENOUGH_OBJECTS = 4;

/** One reason to take an object for a dictionary. */
interface Sign {
  readonly name: string;
  /** What the user is told that the keys are. Without it, the user is told the parent's name. */
  readonly description?: string;
  readonly test: (evidence: Evidence) => boolean;
  /** JSON in which this sign, and no earlier one, finds a dictionary. The tests run it. */
  readonly finds: string | (() => string);
  /** Similar JSON in which no sign may find one. The tests run it. */
  readonly leaves: string | (() => string);
}

const haveOneLength = ({ keys, share }: Evidence): boolean =>
  share((key) => key.length === keys[0]?.length) >= NEARLY_ALL;

const likenessOf = ({ structure }: Evidence): number => structure?.likeness ?? 0;

const holdsRecords = ({ structure }: Evidence): boolean => (structure?.innerFieldShare ?? 0) >= SOME;

/** Whether the values are objects that are alike, or that all have some key such as `type`. */
const valuesAreRelated = (evidence: Evidence): boolean =>
  likenessOf(evidence) >= MOST || (evidence.structure?.commonKeyShare ?? 0) >= NEARLY_ALL;

/** Whether the same keys, spelled as the file spells its fields, come in several objects and hold more than text. */
const hasFixedKeys = ({ structure, keysRepeat, keysStandOut, values }: Evidence): boolean =>
  keysRepeat && (structure?.objectCount ?? 0) >= SEVERAL && !keysStandOut && values !== 'strings';

/** `{"k0": 0, "k1": 0, …}` */
const objectOfSize = (size: number, value = '0'): string =>
  `{${Array.from({ length: size }, (_, number) => `"k${number}": ${value}`).join()}}`;

/**
 * The first sign that fits gives the verdict. The keys' own shape comes first, then their values, then their parent.
 */
export const SIGNS: readonly Sign[] = [
  {
    name: 'numbers, dates, hashes or addresses',
    description: 'data keys',
    test: ({ share, mayHaveOneKind, areRows }) =>
      share(isPlainlyData) === 1 || (share(isPlainlyData) >= NEARLY_ALL && mayHaveOneKind && !areRows),
    finds: '{"stock": {"2026-03-01": 4}}',
    leaves: '[{"country": 1, "2020": 1, "2021": 1, "2022": 1, "2023": 1}]',
  },
  {
    name: 'IDs',
    description: 'IDs',
    test: ({ share, areRows, values }) =>
      share(isId) > 0 &&
      share((key) => isId(key) || isPlainlyData(key)) >= MOST &&
      !(areRows && values === 'mixedScalars'),
    finds: '{"seen": {"cus_4Fh8Kq2Zp1": 1}}',
    leaves: '{"file": {"sha256_sum": "", "x509Certificate": "", "ec2VpcId": ""}}',
  },
  {
    name: 'locales with a region',
    description: 'locales',
    test: ({ share }) => share(isLocale) > 0 && share(isLanguage) >= MOST,
    finds: '{"title": {"en-US": "Hi"}}',
    leaves: '{"link": {"to_ID": 1}}',
  },
  {
    name: 'languages',
    description: 'locales',
    test: ({ keys, share, mayHaveOneKind }) =>
      mayHaveOneKind &&
      (keys.length >= SEVERAL || keys.includes('en')) &&
      share(isShortLanguage) >= MOST &&
      share(isLanguage) >= NEARLY_ALL,
    finds: '{"title": {"en": "Hi", "de": "Hallo"}}',
    leaves: '{"trip": {"id": "7", "to": "Oslo"}}',
  },
  {
    name: 'countries or currencies',
    description: 'codes',
    test: ({ share, mayHaveOneKind }) =>
      mayHaveOneKind &&
      ((share(isCapitals) >= NEARLY_ALL && share(isKnownCode) >= MOST) || share(isLowerCasePair) >= MOST),
    finds: '{"price": {"USD": 5}}',
    leaves: '{"row": {"ID": "", "URL": "", "ALL": ""}}',
  },
  {
    name: 'other codes',
    description: 'codes',
    test(evidence) {
      const { keys, share, mayHaveOneKind, hint, areRows } = evidence;
      if (!mayHaveOneKind || keys.length < SEVERAL || share(isCode) < NEARLY_ALL) return false;
      return hint ? !areRows || haveOneLength(evidence) : !areRows && haveOneLength(evidence);
    },
    finds: '{"close": {"AAPL": 1, "MSFT": 2, "GOOG": 3}}',
    leaves: '[{"PTS": 1, "AST": 2, "REB": 3}]',
  },
  {
    name: 'HTTP headers',
    description: 'headers',
    test: ({ keys, share, mayHaveOneKind }) =>
      mayHaveOneKind && keys.length > 1 && share(isHeader) >= SOME && keys.some(isUniversalHeader),
    finds: '{"request": {"Host": "a", "User-Agent": "b"}}',
    leaves: '{"server": {"host": "a", "time-zone": "b"}}',
  },
  {
    name: 'packages, paths, files or hosts',
    description: 'package names or paths',
    test: ({ share, mayHaveOneKind, areRows, values, hint }) =>
      mayHaveOneKind &&
      share((key) => isPackage(key) || isFileOrHost(key)) >= (hint ? SOME : MOST) &&
      (!areRows || values === 'objects' || hint !== undefined),
    finds: '{"need": {"@a/b": "1", "c/d": "2", "left-pad": "3"}}',
    leaves: '[{"km/h": 1, "m/s": 2}]',
  },
  {
    name: 'more keys than any record has',
    description: 'keys, too many for a record',
    test: ({ keys, values }) =>
      values !== undefined && values !== 'mixedWithObjects' && keys.length >= MORE_THAN_ANY_RECORD,
    finds: () => objectOfSize(MORE_THAN_ANY_RECORD),
    leaves: () => objectOfSize(MORE_THAN_ANY_RECORD - 1),
  },
  {
    name: 'more texts than a record has',
    description: 'keys, too many for a record',
    test: ({ keys, values, areRows, fieldShare }) =>
      values === 'strings' && !areRows && keys.length >= MORE_THAN_A_RECORD_OF_TEXTS && fieldShare < MOST,
    finds: () => objectOfSize(MORE_THAN_A_RECORD_OF_TEXTS, '"text"'),
    leaves: () => `[${objectOfSize(MORE_THAN_A_RECORD_OF_TEXTS, '"text"')}]`,
  },
  {
    name: 'keys that rarely repeat',
    description: 'keys that rarely repeat',
    test: (evidence) =>
      evidence.structure !== undefined &&
      evidence.structure.objectCount >= ENOUGH_OBJECTS &&
      evidence.structure.averagePresence <= SOME &&
      evidence.structure.highestPresence <= MOST &&
      evidence.keys.length >= MANY &&
      (evidence.fieldShare < SOME || evidence.keysStandOut) &&
      (evidence.hasOneScalarKind || likenessOf(evidence) >= MOST),
    finds: '[{"ann": 1, "bo": 2}, {"cy": 3, "di": 4}, {"ed": 5}, {"flo": 6}]',
    leaves: '[{"id": 1, "bo": 2}, {"id": 3, "di": 4}, {"id": 5, "ed": 5, "cy": 1}, {"id": 6, "flo": 6}]',
  },
  {
    name: 'like values under keys that are out of style or numbered',
    description: 'keys with values of one shape',
    test: (evidence) =>
      likenessOf(evidence) >= MOST &&
      (evidence.share(evidence.isForeign) >= (evidence.keys.length < MANY ? MOST : SOME) ||
        new Set(evidence.keys.map(withoutNumbers)).size <= evidence.keys.length / 2),
    finds: '{"app_name": "a", "stage": {"EuWest": {"size": 1}, "UsEast": {"size": 2}}}',
    leaves: '{"app_name": "a", "order": {"bill_to": {"zip": 1}, "ship_to": {"zip": 2}}}',
  },
  {
    name: 'many like values',
    description: 'keys with values of one shape',
    test(evidence) {
      const { keys, areRows, parent, fieldShare } = evidence;
      if (areRows || holdsLikeFields(parent)) return false;
      if (keys.length >= (fieldShare < SOME ? MANY : VERY_MANY)) return likenessOf(evidence) >= MOST;
      const areEnough = keys.length >= MANY ? fieldShare < MOST : keys.length >= SEVERAL && fieldShare < SOME;
      return areEnough && likenessOf(evidence) >= NEARLY_ALL;
    },
    finds: '{"pool": {"red_fox": {"size": 1}, "elk": {"size": 2}, "snow_owl": {"size": 3}}}',
    leaves: '{"cart": {"net_price": {"cents": 1}, "list_price": {"cents": 2}, "sales_tax": {"cents": 3}}}',
  },
  {
    name: 'like values that are the whole document or the whole result',
    description: 'keys with values of one shape',
    test: (evidence) =>
      (evidence.isTop || isWrapperName(evidence.parent)) &&
      !evidence.areRows &&
      likenessOf(evidence) >= (evidence.keys.length > SEVERAL ? MOST : NEARLY_ALL) &&
      (evidence.keys.length >= SEVERAL || (!evidence.isTop && evidence.fieldShare < MOST)),
    finds: '{"vpc_id": {"secret": true}, "db_host": {"secret": false}, "db_port": {"secret": false}}',
    leaves: '{"old_state": {"size": 9}, "new_state": {"size": 1}}',
  },
  {
    name: 'a parent that says that the user chose the keys',
    // A list with its count, or the definition of one custom field, is a record.
    test: ({ hint, values, hasRecordKey, keysStandOut }) =>
      hint === 'custom' && (values !== 'mixedWithObjects' || !hasRecordKey || keysStandOut),
    finds: '{"custom_fields": {"shoe_size": 42, "vip_tier": "a"}}',
    leaves: '{"custom_fields": {"total_count": 1, "data": [{"id": 1}]}}',
  },
  {
    name: 'a parent that names a look-up table',
    test: (evidence) =>
      evidence.hint === 'keyed' &&
      (evidence.mayHaveOneKind || evidence.keysStandOut || !(evidence.hasRecordKey || hasFixedKeys(evidence))),
    finds: '{"sales_by_region": {"north_east": 1}}',
    leaves: '{"created_by_user": {"first_name": "Ann"}}',
  },
  {
    name: 'a parent that names pairs of texts',
    test(evidence) {
      const { hint, values, share, isForeign, hasRecordKey } = evidence;
      if (hint !== 'pairs' || hasFixedKeys(evidence)) return false;
      if (values === 'mixedWithObjects') return share(isForeign) >= SOME;
      // In `"selector": {"matchLabels": {…}}` the pairs are one level down.
      const holdsPairs = share((key) => hintIn(key) !== undefined) >= MOST && share(isForeign) < MOST;
      return values === 'objects' || values === undefined
        ? !holdsPairs
        : values !== 'mixedScalars' || !hasRecordKey || evidence.keysStandOut;
    },
    finds: '{"labels": {"app": "web"}}',
    leaves: '[{"annotations": {"bold": true}}, {"annotations": {"bold": true}}, {"annotations": {"bold": false}}]',
  },
  {
    name: "a user's metadata, attributes or parameters",
    // Kubernetes and many others keep fields of their own under these names.
    test({ hintKey, hint, keys, values, hasRecordKey, fieldShare, keysRepeat, structure }) {
      if (!hint || !endsInFreeFormName(hintKey)) return false;
      if (keys.length === 0) return values !== undefined && hint === 'likely' && isFreeFormName(hintKey);
      if (keys.filter(isRecordKey).length > (keys.length < SEVERAL ? 0 : 1)) return false;
      // A longer name, such as `response_metadata`, is more often that of a record.
      if (!isFreeFormName(hintKey) && (hasRecordKey || fieldShare >= MOST)) return false;
      if (values === 'mixedScalars' || values === 'numbers') return !keysRepeat && !hasRecordKey && fieldShare < MOST;
      const areFixedFields = keysRepeat && (structure?.objectCount ?? 0) >= MANY && fieldShare >= MOST;
      return values === 'strings' && !areFixedFields && (hint === 'likely' || keys.length < MANY || fieldShare < SOME);
    },
    finds: '{"metadata": {"order_id": "7"}}',
    leaves: '{"metadata": {"name": "web", "generate_name": "web-"}}',
  },
  {
    name: 'a plural or a container, with related values',
    test: (evidence) =>
      evidence.hint !== undefined &&
      valuesAreRelated(evidence) &&
      (evidence.hint !== 'possible' || evidence.keysStandOut || (!evidence.keysRepeat && holdsRecords(evidence))),
    finds: '{"profiles": {"web_app": {"port": 1}, "worker": {"port": 2}}}',
    leaves: '{"links": {"next_page": {"href": "a"}, "self": {"href": "b"}}}',
  },
  {
    name: 'a plural or a container, with values that each declare a type or a value',
    test: ({ hint, structure, hasRecordKey, keys }) =>
      hint !== undefined && (keys.length > 1 || !hasRecordKey) && (structure?.declarationShare ?? 0) >= NEARLY_ALL,
    finds: '{"properties": {"pet_name": {"type": "string"}}}',
    leaves: '{"properties": {"pet_name": {"max_length": 9}}}',
  },
  {
    name: 'a plural or a container, with keys that stand out',
    test({ hint, values, share, isForeign, keysStandOut, hasHouseStyle, mayHaveOneKind, hasRecordKey }) {
      if (values === undefined) return hint === 'likely' && share(isForeign) >= MOST;
      if (hint && values !== 'mixedWithObjects' && share(isRecordKey) < SOME && share(isForeign) >= SOME) return true;
      if (hint === 'possible' || (hint && hasRecordKey))
        return (hasHouseStyle || values !== 'mixedWithObjects') && share(isForeign) >= MOST;
      return hint !== undefined && keysStandOut && (mayHaveOneKind || share(isForeign) >= SOME);
    },
    finds: '{"repo_name": "a", "languages": {"TypeScript": 9, "Go": 1}}',
    leaves: '{"repo_name": "a", "limits": {"file_size": 9, "users": 1}}',
  },
  {
    name: 'a dictionary inside a dictionary',
    description: 'keys inside a dictionary',
    test(evidence) {
      const { structure, hasOneScalarKind, hasRecordKey, grandparent, share, isForeign, isInArray, keys } = evidence;
      if (!structure?.isInDictionary || isInArray || keys.length === 0) return false;
      const keysVary = keys.length > 1 && structure.objectCount > 1 && structure.averagePresence <= MOST;
      if (!hasOneScalarKind) return keysVary && likenessOf(evidence) >= NEARLY_ALL;
      if (share(isForeign) >= MOST && evidence.fieldShare < MOST) return true;
      return !hasRecordKey && ((keysVary && evidence.fieldShare < SOME) || hintIn(grandparent) === 'pairs');
    },
    finds: '{"facets": {"brand": {"acme": 4, "blue_fox": 1}, "shade": {"navy": 5}}}',
    leaves: '{"facet": {"brand": {"min_price": 4}, "shade": {"max_price": 5}}}',
  },
  {
    name: "values of one kind under keys that are out of the file's style",
    description: "keys that are out of the file's style",
    test(evidence) {
      const { values, hasOneScalarKind, hasHouseStyle, isInArray, parent, share, isForeign } = evidence;
      if (parent === undefined || isInArray || isForeign(parent) || evidence.hasRecordKey) return false;
      if (share(isForeign) < MOST || evidence.fieldShare >= MOST) return false;
      const noneIsInStyle = share((key) => isForeign(key) || styleOf(key) === 'plain') >= NEARLY_ALL;
      return values === 'objects' || (hasOneScalarKind && hasHouseStyle && noneIsInStyle);
    },
    finds: '{"shop_id": 1, "stock": {"Blue Fox": 4, "NorthWind": 3}}',
    leaves: '{"shop_id": 1, "owner": {"FirstName": "Ann", "LastName": "Lee"}}',
  },
];

/** Says why the keys of a group are data, if they are. */
export function judge(group: KeyGroup, houseStyle: HouseStyle): Verdict | undefined {
  const evidence = evidenceFor(group, houseStyle);
  const sign = SIGNS.find(({ test }) => test(evidence));
  return sign && { sign: sign.name, description: sign.description ?? `keys of ${quote(evidence.hintKey ?? '')}` };
}
