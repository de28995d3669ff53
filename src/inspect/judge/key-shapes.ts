// What a key looks like on its own.
import { isHash } from '../../rules/casing/names.js';

const NUMBER_OR_DATE =
  /^(?![+-]1$)[+-]?\d[\d.,:/ TZ+_-]*$|^\d{4}[-/ ]?[QWHM]\d\d?$|^(\d\d?[- ])?[A-Z][a-z]{2}[- ](\d\d?,? )?\d{4}$/;
const ADDRESS =
  /^([a-z][a-z\d+.-]*:\/\/|(urn|arn|mailto|tel):|\.{0,2}\/|[A-Z]:\\|0x[\da-f]+$|[\da-f]*(:[\da-f]*){2,}$)|^[^@\s]+@[^@\s]+\.[a-z]+$/i;

/** A number, date, UUID, hash or address: data wherever it stands. So is the empty key, which no pattern can name. */
export const isPlainlyData = (key: string): boolean =>
  key === '' || NUMBER_OR_DATE.test(key) || isHash(key) || ADDRESS.test(key);

/** Letters and digits that change kind too often to be words. */
function isRandom(token: string): boolean {
  if (token.length < 8) return false;
  const runs = token.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? [];
  const inWords = runs.filter(
    (run) => /^[A-Z]?[a-z]{2,}$/.test(run) && /[aeiouy]/i.test(run) && !/[^aeiouy]{4}/i.test(run),
  );
  return (
    runs.length >= (token.length < 10 ? 5 : 4) &&
    token.length / runs.length < 3.2 &&
    inWords.join('').length < 0.45 * token.length
  );
}

const NUMBERED_ID = /\d{6}|^[A-Z]{1,2}\d[A-Z\d]{7,}$|^[A-Z]{2,}(-\d+)+$|(^|[-_])(?=[a-f]*\d+[a-f]+\d)[\da-f]{7,}$/;
const LONGEST_ID = 128;

export const isId = (key: string): boolean =>
  key.length <= LONGEST_ID && /^[\w-]+$/.test(key) && (NUMBERED_ID.test(key) || key.split(/[-_]/).some(isRandom));

/** Short capitals that are far more often the name of a field than a code. */
const FIELD_WORDS =
  /^(ID|IP|OK|OS|NO|TO|AT|BY|PK|SK|TS|DB|UR[LI]|[UGPC]ID|[UG]UID|API|ARN|CPU|RAM|DNS|MAC|TTL|SKU|VAT|TAX|ZIP|LAT|LO?NG?|AGE|SEX|DOB|SSN|KEY|END|MIN|MAX|AVG|SUM|QTY|DAY|ALL|TOP|NAME|TYPE|DATE|TIME|YEAR|CITY|CODE|TEXT|SIZE|HOST|PORT|PATH|USER|VALUE|STATE|EMAIL|PHONE|PRICE|TITLE|COUNT|TOTAL)$/;

/** `NOK`, `AAPL`, `US-CA`, `BTC_USD` */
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

/** A country, a currency, or a pair of currencies. */
export function isKnownCode(key: string): boolean {
  if (!/^([A-Z]{2,4}|[A-Z]{3,4}[-_/]?[A-Z]{3,4})$/.test(key) || FIELD_WORDS.test(key)) return false;
  if (key.length === 2) return isKnown('region', key);
  currencies ??= new Set([...Intl.supportedValuesOf('currency'), ...COINS]);
  return key.length <= 4
    ? currencies.has(key)
    : [3, 4].some((length) => currencies?.has(key.slice(-length)) && currencies.has(key.slice(0, 3)));
}

/** `en-US`, `pt_BR`, `zh-Hans` */
export const isLocale = (key: string): boolean =>
  /^[a-z]{2}(?!_ID)([-_](Han[st]|Latn|Cyrl|Arab)([-_][A-Z]{2})?|[-_][A-Z]{2}|-\d{3})$/.test(key);

/** `en`, `pt-br`. Alone, such a key may as well be a name. */
export const isLanguage = (key: string): boolean =>
  isLocale(key) ||
  (/^[a-z]{2,3}([-_][a-zA-Z]{2,9})?$/.test(key) && isKnown('language', key.split(/[-_]/)[0] as string));

export const isHeader = (key: string): boolean =>
  /^[A-Z][A-Za-z\d]*(-[A-Z][A-Za-z\d]*)+$|^(x-[a-z]+-[a-z-]+|content-(type|length|encoding)|user-agent|accept-[a-z]+|cache-control|set-cookie)$/.test(
    key,
  );

/** `@scope/name`, `vendor/name`, `app.kubernetes.io/name`, `text/html` */
export const isPackage = (key: string): boolean => /^@?[\w.+-]+([/@][\w.+^~@-]+)+$/.test(key);
