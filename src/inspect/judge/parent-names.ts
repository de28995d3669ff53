// What the name of an object says about its keys.

/** `sure`: it is keyed by data. `likely`: it often is. `plural`: it names many of a thing. */
export type Hint = 'sure' | 'likely' | 'plural' | undefined;

const SURE =
  /(^|_)(headers|cookies|labels|annotations|tags|envs?|vars|variables|dependencies|scripts|translations|locales|aliases|selector|inputs|outputs|secrets|connection_strings|(query|query_string|path)_param(eter)?s|(feature|custom)_(flags|fields|attributes|properties|dimensions)|(user|custom|app)_metadata)$|(^|(?<!ed)_|(group|key|index)ed_)by_[a-z]|^per_[a-z]|^require(_dev)?$/;
const LIKELY =
  /(^|_)(metadata|environment|rates|args|query|params|parameters|flags|extras?|custom|map|dict|lookup|index|counts|breakdown)$/;
const PLURAL = /([^suia']s|as|indices|children|people)$/;
/** Plurals that name one record's worth of fields. */
const RECORD_WORDS =
  /(^|_)(settings|options|preferences|details|attributes|properties|props|fields|stats|statistics|metrics|analytics|totals|links|relationships|entities|permissions|capabilities|credentials|limits|dimensions|coordinates|bounds|specs|contents|dates|timestamps|timings|ids|urls|images|sizes|thumbnails|hits|changes|defaults|aws|tls|dns|os|k8s)$/;

/** The fields of these all hold the same kind of object, such as `{"href": …}`. */
export const holdsLikeFields = (parent = ''): boolean =>
  /^_?(links|relationships|thumbnails|images|sizes|urls)$/i.test(parent);

export function hintIn(parent: string | undefined): Hint {
  const words =
    parent
      ?.slice(-64)
      .replace(/(?<=[a-z\d])(?=[A-Z])|[-. ]/g, '_')
      .toLowerCase() ?? '';
  if (SURE.test(words)) return 'sure';
  if (LIKELY.test(words)) return 'likely';
  return PLURAL.test(words) && !RECORD_WORDS.test(words) ? 'plural' : undefined;
}
