// Tests of what a key looks like on its own, whatever stands around it.
import { isHash } from '../../rules/casing/names.js';

const NUMBER_OR_DATE =
  /^(?![+-]1$)[+-]?\d[\d.,:/ TZ+_-]*$|^\d{4}[-/ ]?[QWHM]\d\d?$|^(\d\d?[- ])?[A-Z][a-z]{2}[- ](\d\d?,? )?\d{4}$/;
const ADDRESS =
  /^([a-z][a-z\d+.-]*:\/\/|(urn|arn|mailto|tel):|\.{0,2}\/|[A-Z]:\\|0x[\da-f]+$|[\da-f]*(:[\da-f]*){2,}$)|^[^@\s]+@[^@\s]+\.[a-z]+$/i;

/** A number, date, UUID, hash or address is data wherever it stands. So is the empty key, which no pattern can name. */
export const isPlainlyData = (key: string): boolean =>
  key === '' || NUMBER_OR_DATE.test(key) || isHash(key) || ADDRESS.test(key);

const SHORTEST_RANDOM_TOKEN = 8;
/** A token needs this many runs of capitals, small letters or digits to be random, and a short token one more. */
const FEWEST_RANDOM_RUNS = 4;
const SHORT_TOKEN = 10;
const LONGEST_AVERAGE_RUN = 3.2;
const LARGEST_SHARE_IN_WORDS = 0.45;

const isPronounceable = (run: string): boolean =>
  /^[A-Z]?[a-z]{2,}$/.test(run) && /[aeiouy]/i.test(run) && !/[^aeiouy]{4}/i.test(run);

/** Whether letters and digits change kind too often to be words: "4Fh8Kq2Zp1" is random, and "ec2VpcId" is not. */
function isRandom(token: string): boolean {
  if (token.length < SHORTEST_RANDOM_TOKEN) return false;
  const runs = token.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? [];
  return (
    runs.length >= FEWEST_RANDOM_RUNS + Number(token.length < SHORT_TOKEN) &&
    token.length / runs.length < LONGEST_AVERAGE_RUN &&
    runs.filter(isPronounceable).join('').length < LARGEST_SHARE_IN_WORDS * token.length
  );
}

/** Matches "order100234", "U023BECGF", "JIRA-12" and "vol-0a1b2c3". */
const NUMBERED_ID = /\d{6}|^[A-Z]{1,2}\d[A-Z\d]{7,}$|^[A-Z]{2,}(-\d+)+$|(^|[-_])(?=[a-f]*\d+[a-f]+\d)[\da-f]{7,}$/;
const LONGEST_ID = 128;

export const isId = (key: string): boolean =>
  key.length <= LONGEST_ID && /^[\w-]+$/.test(key) && (NUMBERED_ID.test(key) || key.split(/[-_]/).some(isRandom));

/** These short words in capitals are far more often the name of a field than a code. */
const FIELD_WORDS =
  /^(ID|IP|OK|OS|NO|TO|AT|BY|PK|SK|TS|DB|UR[LI]|[UGPC]ID|[UG]UID|API|ARN|CPU|RAM|DNS|MAC|TTL|SKU|VAT|TAX|ZIP|LAT|LO?NG?|AGE|SEX|DOB|SSN|KEY|END|MIN|MAX|AVG|SUM|QTY|DAY|ALL|TOP|NAME|TYPE|DATE|TIME|YEAR|CITY|CODE|TEXT|SIZE|HOST|PORT|PATH|USER|VALUE|STATE|EMAIL|PHONE|PRICE|TITLE|COUNT|TOTAL)$/;

export const isCapitals = (key: string): boolean => /^[A-Z][^a-z]+$/.test(key);

/** Matches "NOK", "AAPL", "US-CA" and "BTC_USD". */
export const isCode = (key: string): boolean =>
  /^([A-Z][A-Z\d]{1,4}|[A-Z]{2,4}[-_/][A-Z\d]{2,4})$/.test(key) &&
  !key.split(/[-_/]/).some((part) => FIELD_WORDS.test(part));

const COINS = ['BTC', 'ETH', 'LTC', 'XBT', 'XRP', 'USDT', 'USDC'];
let currencies: ReadonlySet<string> | undefined;
const displayNames: Partial<Record<'region' | 'language', Intl.DisplayNames>> = {};

function isKnown(type: 'region' | 'language', code: string): boolean {
  displayNames[type] ??= new Intl.DisplayNames('en', { type, fallback: 'none' });
  return displayNames[type].of(code) !== undefined;
}

/** Whether a key is a country, a currency, or a pair of currencies: "SE", "EUR", "BTC-USD". */
export function isKnownCode(key: string): boolean {
  if (!/^([A-Z]{2,4}|[A-Z]{3,4}[-_/]?[A-Z]{3,4})$/.test(key) || FIELD_WORDS.test(key)) return false;
  if (key.length === 2) return isKnown('region', key);
  currencies ??= new Set([...Intl.supportedValuesOf('currency'), ...COINS]);
  return key.length <= 4
    ? currencies.has(key)
    : [3, 4].some((length) => currencies?.has(key.slice(-length)) && currencies.has(key.slice(0, 3)));
}

/** Fewer countries than this may be fields, such as "CC" and "PR". */
const FEWEST_COUNTRIES = 3;

/** The keys that are countries, or none if they are so few that they may be names. */
export function countriesAmong(keys: readonly string[]): ReadonlySet<string> {
  const countries = new Set(keys.filter((key) => key.length === 2 && isKnownCode(key)));
  return countries.size >= FEWEST_COUNTRIES ? countries : new Set();
}

/** Whether a key is a pair of currencies in lower case, such as "btc_usd". */
export const isLowerCasePair = (key: string): boolean =>
  /^[a-z]{3,4}[-_][a-z]{3,4}$/.test(key) && isKnownCode(key.toUpperCase());

/** Matches "en-US", "pt_BR" and "zh-Hans", but not a field such as "to_ID". */
export const isLocale = (key: string): boolean =>
  /^[a-z]{2}(?!_ID)([-_](Han[st]|Latn|Cyrl|Arab)([-_][A-Z]{2})?|[-_][A-Z]{2}|-\d{3})$/.test(key);

/** Matches "en", "eng" and "pt-br". One such key alone may as well be a name. */
export const isLanguage = (key: string): boolean =>
  isLocale(key) ||
  (/^[a-z]{2,3}([-_][a-zA-Z]{2,9})?$/.test(key) && isKnown('language', key.split(/[-_]/)[0] as string));

/** Whether a key has the shape of a two-letter language, with or without a region. */
export const isShortLanguage = (key: string): boolean => /^[a-z]{2}($|[-_][a-z]{2,4}$)/.test(key);

/** Whether a key is one of the headers that nearly every HTTP message has. */
export const isUniversalHeader = (key: string): boolean => /^(content-type|user-agent|host|accept)$/i.test(key);

export const isHeader = (key: string): boolean =>
  /^[A-Z][A-Za-z\d]*(-[A-Z][A-Za-z\d]*)+$|^(x-[a-z]+-[a-z-]+|content-(type|length|encoding)|user-agent|accept-[a-z]+|cache-control|set-cookie)$/.test(
    key,
  );

/** Matches "@scope/name", "vendor/name", "app.kubernetes.io/name" and "text/html". */
export const isPackage = (key: string): boolean => /^@?[\w.+-]+([/@][\w.+^~@-]+)+$/.test(key);

/** Matches "index.js", "example.com" and "org.apache.kafka", but not a dotted name such as "log.level". */
export const isFileOrHost = (key: string): boolean =>
  /^(com|org|net|io|java|javax)\.|\.(com|org|net|io|[cm]?[jt]sx?|json|html?|css|md|txt|csv|xml|ya?ml|py|go|rs|rb|sh|dll|exe|jar|png|jpe?g|svg|pdf|gz|zip)$/.test(
    key,
  );

/** "shard_12" => "shard_0" */
export const withoutNumbers = (key: string): string => key.replace(/\d+/g, '0');

/** Whether a key is data by its spelling alone, even among names: a locale, an ID or a currency. */
export const isDataOnItsOwn = (key: string): boolean =>
  isLocale(key) || isId(key) || (key.length > 2 && isKnownCode(key));
