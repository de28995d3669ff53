import {
  ACRONYMS,
  Acronyms,
  CoreError,
  INDENT,
  LEVELS,
  MAP,
  MOVES,
  PATTERNS,
  RENAMES,
  REPLACEMENTS,
  SCHEMA,
  SEPARATOR,
  SEPARATORS,
  STYLES,
  SWITCH,
  TEXT,
  WORD_STYLES,
  checkValue,
  describe,
  escapeRegExp,
  invalidOption,
  isRecord,
  isWordStyle,
  kindsOf,
  nearest,
  oneOf,
  quote,
  splitWords,
  styleConverter,
  unicodePattern
} from "./chunk-WXN5RXLI.js";

// src/rules/patterns/syntax.ts
var PATTERN_OPTIONS = ["keep", "only", "drop", "pick"], ANY_LEVELS = null, ANY_KEY = ["", ""];
function splitAtStars(written) {
  let texts = [""];
  for (let [token] of written.matchAll(/\\.|./gsu))
    token === "*" ? texts.push("") : texts[texts.length - 1] += token.replace(/^\\/, "");
  return texts;
}
var splitSegments = (pattern) => Array.from(
  `${pattern.replace(/^\./, "")}.`.matchAll(/((?:\\.|[^.\\])*)\./gs),
  ([, written = ""]) => splitAtStars(written)
), hasStrayBackslash = (written) => /\\(?![.*[\\])/.test(written.replaceAll("\\\\", "")), isDoubleStar = (glob) => glob.length === 3 && glob.join("") === "";
function checkPattern(option, pattern, globs) {
  let refuse = (reason, advice) => {
    throw invalidOption(`The --${option} pattern ${quote(pattern)} ${reason}`, advice);
  };
  hasStrayBackslash(pattern) && refuse("has a stray backslash", "A backslash may stand before a dot, a star, a [ or another backslash."), /\[\*?\]\./.test(pattern.replace(/\\./gs, "_")) && refuse("steps into an array", "Patterns see through arrays, so write a.b. For a [ in a key, write \\[.");
  for (let glob of globs)
    glob.length === 1 && glob[0] === "" && refuse(
      "has an empty segment",
      "Write a.b for b inside a, a.* for each key inside a, and \\. for a dot in a key."
    ), isDoubleStar(glob) ? option === "pick" && refuse("has **", "Name the member by its path from the top: it remains whole.") : glob.slice(1, -1).includes("") && refuse("has ** inside a segment", "Write * for part of a key, and a.** for everything inside a.");
}
function parsePattern(option, pattern) {
  let globs = splitSegments(pattern);
  checkPattern(option, pattern, globs);
  let segments = globs.map((glob) => isDoubleStar(glob) ? ANY_LEVELS : glob);
  return option !== "pick" && option !== "unwrap" && !pattern.startsWith(".") && segments.unshift(ANY_LEVELS), segments.at(-1) === ANY_LEVELS && segments.push(ANY_KEY), segments.filter((segment, index) => segment !== ANY_LEVELS || segments[index - 1] !== ANY_LEVELS);
}
var escapeSegment = (key) => key.replace(/[.*\\]|\[(?=\]$)/g, "\\$&");
var isAnyKey = (glob) => glob.length === 2 && glob.join("") === "";
function matchGlob(glob, key) {
  let first = glob[0];
  if (glob.length === 1) return key === first ? [] : void 0;
  let last = glob.at(-1);
  if (!key.startsWith(first) || !key.endsWith(last)) return;
  let matched = [], position = first.length;
  for (let text of glob.slice(1, -1)) {
    let found = key.indexOf(text, position);
    if (found < 0) return;
    matched.push(key.slice(position, found)), position = found + text.length;
  }
  let end = key.length - last.length;
  return position <= end ? [...matched, key.slice(position, end)] : void 0;
}
var globMatches = (glob, key) => matchGlob(glob, key) !== void 0;

// src/rules/edits.ts
var pairsOf = (edits = []) => Array.isArray(edits) ? edits : Object.entries(edits), hasRenameOrReplace = ({ rename, replace }) => pairsOf(rename).length + pairsOf(replace).length > 0;
function checkRename(pattern, name) {
  let refuse = (reason, advice) => {
    throw invalidOption(`The --rename of ${quote(pattern)} ${reason}`, advice);
  }, last = parsePattern("rename", pattern).at(-1);
  name === "" && refuse("has no name", "Give the new name. To remove a member, use --drop."), hasStrayBackslash(name) && refuse("has a stray backslash in its name", "Write \\\\ for one, and \\* for a star."), splitAtStars(name).length > last.length && refuse(`has more stars in its name, ${quote(name)}, than in its last segment`, "For a star itself, write \\*.");
}
function checkEdits({ rename, replace }) {
  for (let [pattern, name] of pairsOf(rename)) checkRename(pattern, name);
  if (pairsOf(replace).some(([text]) => text === ""))
    throw invalidOption(
      "--replace has no text to find",
      "Give that first. To add to every key, use --prefix or --suffix."
    );
}
var fillStars = (name, matched) => name.reduce((start, text, star) => start + matched[star - 1] + text);
function replacer(replace) {
  let pairs = pairsOf(replace);
  return (key) => pairs.reduce((edited, [text, other]) => edited.replaceAll(text, () => other), key);
}

// src/rules/key-map.ts
var isDecodeOrEncode = (to) => to === "decode" || to === "encode", LETTERS = "abcdefghijklmnopqrstuvwxyz";
function codeAt(position) {
  let head = Math.floor(position / LETTERS.length);
  return (head > 0 ? codeAt(head - 1) : "") + LETTERS.charAt(position % LETTERS.length);
}
function namesByCode(map) {
  let entries = Array.isArray(map) ? Array.from(map, (name, position) => [codeAt(position), name]) : Object.entries(map), names = /* @__PURE__ */ new Map();
  for (let [code, name] of entries) {
    if (typeof name != "string") {
      let entry = Array.isArray(map) ? `Entry ${names.size + 1}` : `The entry for ${quote(code)}`;
      throw invalidOption(`${entry} in the map is not a string`, "Write every name in double quotes.");
    }
    names.set(code, name);
  }
  return names;
}
function codesByName(names) {
  let codes = /* @__PURE__ */ new Map();
  for (let [code, name] of names) {
    if (codes.has(name))
      throw invalidOption(`The map lists ${quote(name)} twice, so it has no single code`, "List each name once.");
    codes.set(name, code);
  }
  return codes;
}

// src/rules/options/table.ts
var OPTIONS = {
  to: { kind: oneOf([...STYLES, "decode", "encode"]), reach: (style) => isWordStyle(style) ? "names" : "any" },
  map: { kind: MAP },
  keepUnknown: { kind: SWITCH, isModifier: !0 },
  rename: { kind: RENAMES },
  replace: { kind: REPLACEMENTS },
  prefix: { kind: TEXT },
  suffix: { kind: TEXT },
  acronyms: { kind: ACRONYMS, reach: "names", isModifier: !0 },
  splitDigits: { kind: SWITCH, reach: "names", isModifier: !0 },
  keepSeparator: { kind: SEPARATORS, isModifier: !0 },
  allKeys: { kind: SWITCH, isModifier: !0 },
  allowCollisions: { kind: SWITCH, reach: "none", isModifier: !0, actsOn: "member" },
  duplicates: {
    kind: oneOf(["error", "first", "last"]),
    reach: "none",
    actsOn: "member",
    conflicts: ["allowCollisions"]
  },
  schema: { kind: SCHEMA, isModifier: !0, reach: "none" },
  asSchema: { kind: SWITCH, isModifier: !0, reach: "none", actsOn: "run" },
  anyCase: { kind: SWITCH, isModifier: !0, reach: "none" },
  keep: { kind: PATTERNS, isModifier: !0, reach: "none" },
  only: { kind: PATTERNS, isModifier: !0, reach: "none" },
  depth: { kind: LEVELS, isModifier: !0, reach: "none", actsOn: "member" },
  drop: { kind: PATTERNS, reach: "none", actsOn: "member" },
  pick: { kind: PATTERNS, reach: "none", actsOn: "member" },
  values: { kind: oneOf(["lower", "upper"]), reach: "none", actsOn: "member" },
  strict: { kind: SWITCH, reach: "none" },
  lines: { kind: SWITCH, reach: "none" },
  unwrap: { kind: TEXT, reach: "none", actsOn: "structure", conflicts: ["indent"] },
  unflatten: { kind: SEPARATOR, reach: "none", actsOn: "structure" },
  move: { kind: MOVES, reach: "none", actsOn: "structure" },
  flatten: { kind: SEPARATOR, reach: "none", actsOn: "structure" },
  indent: { kind: INDENT, reach: "none" },
  compact: { kind: SWITCH, reach: "none", conflicts: ["indent"] },
  sortKeys: { kind: SWITCH, reach: "none" },
  errorOnWarnings: { kind: SWITCH, reach: "none", isModifier: !0, actsOn: "run" }
}, flagOf = (option) => `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
function givenIn(options) {
  return Object.entries(options).filter(([name, value]) => value !== void 0 && value !== !1 && Object.hasOwn(OPTIONS, name)).map(([name, value]) => ({ name, value, ...OPTIONS[name] }));
}
function flagActingOn(options, target) {
  let option = givenIn(options).find(({ actsOn }) => actsOn === target);
  return option && flagOf(option.name);
}
var reachOf = ({ reach = "any", value }) => value === "" ? "none" : typeof reach == "function" ? reach(value) : reach;
var renamesKeys = (options) => givenIn(options).some((option) => !option.isModifier && reachOf(option) !== "none"), renamesOnlyNames = (options) => givenIn(options).every((option) => reachOf(option) !== "any");

// src/lists.ts
function append(lists, key, item) {
  let list = lists.get(key);
  list ? list.push(item) : lists.set(key, [item]);
}
function remembered(values, key, make) {
  return values.has(key) || values.set(key, make()), values.get(key);
}

// src/rules/patterns/glob-index.ts
var GlobIndex = class {
  constructor() {
    /** The items whose glob has no star, under its text and under its converted name. */
    this.literals = /* @__PURE__ */ new Map();
    /**
     * The other items, by the lengths of their glob's first and last text, and then by those texts: "x-*_id" => "x-_id".
     */
    this.#starred = /* @__PURE__ */ new Map();
  }
  #starred;
  add(glob, item, convert) {
    let [first, last] = [glob[0], glob.at(-1)];
    if (glob.length === 1) {
      for (let spelling of /* @__PURE__ */ new Set([first, convert(first)])) append(this.literals, spelling, item);
      return;
    }
    let lengths = `${first.length} ${last.length}`, group = this.#starred.get(lengths) ?? { start: first.length, end: last.length, items: /* @__PURE__ */ new Map() };
    append(group.items, first + last, item), this.#starred.set(lengths, group);
  }
  /** The items whose glob matches the key or its converted name. One that matches both may be listed twice. */
  find(key, converted) {
    let found = this.literals.get(converted)?.slice() ?? [];
    for (let { start, end, items } of this.#starred.values())
      for (let text of key === converted ? [key] : [key, converted])
        for (let item of items.get(text.slice(0, start) + text.slice(text.length - end)) ?? [])
          globMatches(item.glob, text) && found.push(item);
    return found;
  }
};

// src/rules/patterns/any-case.ts
var NO_ACRONYMS = new Acronyms([]), IN_A_WORD = "[A-Z\\d\\x80-\\u{10ffff}]", withoutCase = (text) => text.toLowerCase().toUpperCase(), withoutStyle = (text) => withoutCase(text).replace(/[-_ ]/g, "");
function inWords(key) {
  let text = "", end = 0, offsets = [];
  function put(original, written = withoutCase(original)) {
    for (text += written; offsets.length < text.length; ) offsets.push(end);
    end += original.length;
  }
  for (let word of splitWords({ core: key, kinds: kindsOf(key) }, NO_ACRONYMS)) {
    let gap = key.slice(end, word.start);
    end > 0 && /^[-_ ]*$/.test(gap) && put(gap, " ");
    for (let character of key.slice(end, word.end)) put(character);
  }
  for (let character of key.slice(end)) put(character);
  return { text, offsets };
}
function anyBreaksIn(text) {
  let words = escapeRegExp(inWords(text).text), optionalBreaks = (space) => words.replace(new RegExp(`(?<=${IN_A_WORD})(?!(?<=\\d) ?\\d)${space}(?=${IN_A_WORD})`, "gu"), " ?");
  return `(?:${optionalBreaks(" ")}|(?<!${IN_A_WORD})${optionalBreaks(" ?")}(?!${IN_A_WORD}))`;
}
function expressionFor(text, index, glob) {
  let [isAfterStar, isBeforeStar] = [index > 0, index < glob.length - 1], [, start = "", middle = "", end = ""] = /^([-_ ]*)(.*?)([-_ ]*)$/s.exec(text), before = start;
  isAfterStar && start && (middle || isBeforeStar) ? before = `(?: |${start})` : isAfterStar && kindsOf(text).startsWith("Aa") && (before = `(?: |(?<!${IN_A_WORD}))`);
  let after = isBeforeStar && end ? `(?: |${end})` : end, padding = text && " *";
  return new RegExp(
    (isAfterStar ? "" : `^${padding}`) + before + anyBreaksIn(middle) + after + (isBeforeStar ? "" : `${padding}$`),
    "gu"
  );
}
var expressions = /* @__PURE__ */ new WeakMap();
function matchInAnyCase(glob, key) {
  let asWritten = matchGlob(glob, key);
  if (asWritten) return asWritten;
  let texts = expressions.get(glob) ?? glob.map(expressionFor);
  expressions.set(glob, texts);
  let { text, offsets } = inWords(key), matched = [], position = 0;
  for (let expression of texts) {
    expression.lastIndex = position;
    let found = expression.exec(text);
    if (!found) return;
    matched.push(key.slice(offsets[position] ?? key.length, offsets[found.index])), position = expression.lastIndex;
  }
  return matched.slice(1);
}
var AnyCaseIndex = class {
  #byLetters = new GlobIndex();
  add(item) {
    let glob = item.glob.map(withoutStyle);
    this.#byLetters.add(glob, { glob, item }, (text) => text);
  }
  find(key) {
    let letters = withoutStyle(key);
    return this.#byLetters.find(letters, letters).flatMap(({ item }) => matchInAnyCase(item.glob, key) ? [item] : []);
  }
};

// src/rules/patterns/tree.ts
var patternsOf = (rules) => [
  ...PATTERN_OPTIONS.flatMap((option) => (rules[option] ?? []).map((pattern) => ({ option, pattern }))),
  ...pairsOf(rules.rename).map(([pattern, name]) => ({ option: "rename", pattern, name }))
];
function patternTree(rules, convert) {
  let top = [], nodes = [];
  function addStep(choices, option, floats, glob) {
    let node = choices.find((choice) => choice.option === option && choice.floats === floats);
    if (!node) {
      let anyCase = rules.anyCase ? new AnyCaseIndex() : void 0;
      node = { id: 0, option, floats, steps: /* @__PURE__ */ new Map(), index: new GlobIndex(), anyCase }, choices.push(node), nodes.push(node);
    }
    let text = JSON.stringify(glob), step = node.steps.get(text);
    return step || (step = { node, glob, next: [] }, node.steps.set(text, step), node.index.add(glob, step, convert), node.anyCase?.add(step)), step;
  }
  let paths = patternsOf(rules).map(({ option, pattern, name }, number) => {
    let segments = parsePattern(option, pattern), path = [];
    for (let [index, glob] of segments.entries())
      glob && path.push(addStep(path.at(-1)?.next ?? top, option, segments[index - 1] === ANY_LEVELS, glob));
    let last = path.at(-1);
    return last.ends ??= number, name && (last.name ??= splitAtStars(name)), path;
  });
  return numberNodes(nodes), { top, paths };
}
function numberNodes(nodes) {
  let ids = /* @__PURE__ */ new Map();
  for (let node of nodes.toReversed()) {
    let steps = [...node.steps].map(([text, step]) => [
      text,
      step.name ? step.ends : isLast(step),
      step.next.map(({ id }) => id)
    ]), signature = JSON.stringify([node.option, node.floats, steps]);
    node.id = ids.get(signature) ?? ids.size, ids.set(signature, node.id);
  }
}
var isLast = (step) => step.ends !== void 0, stepsMatching = (nodes, key, converted) => nodes.flatMap(({ index, anyCase }) => {
  let found = index.find(key, converted);
  return anyCase ? found.concat(anyCase.find(key), key === converted ? [] : anyCase.find(converted)) : found;
}), matchStep = ({ node, glob }, spelling) => (node.anyCase ? matchInAnyCase : matchGlob)(glob, spelling);
function renamed(steps, key) {
  let renames = steps.filter(({ name }) => name).sort((a, b) => a.ends - b.ends);
  for (let step of renames) {
    let matched = matchStep(step, key);
    if (matched) return fillStars(step.name, matched);
  }
}

// src/rules/naming.ts
var NEVER_A_NAME = /[!"%-,./:-?[-^`{-~]|^[\d_ -]*$/, same = (key) => key;
function unknownKey(key, isOnOtherSide, add) {
  let swapped = "It is on the other side of the map, so you may have decode and encode swapped. ";
  return new CoreError(
    "UNKNOWN_KEY",
    `The key ${quote(key)} does not exist in the map`,
    `${isOnOtherSide ? swapped : ""}${add}, or pass --keep-unknown to let such keys through.`
  );
}
var EXTEND_MAP = 'Add it at the end of the map, as "jsonkeys map --extend" does';
function decoding(names, keepUnknown) {
  let allNames;
  return {
    convert: (key) => names.get(key) ?? key,
    finish(key, converted) {
      if (keepUnknown || names.has(key)) return converted;
      throw allNames ??= new Set(names.values()), unknownKey(key, allNames.has(key), "Add it to the map");
    }
  };
}
function encoding(names, keepUnknown) {
  let codes = codesByName(names);
  return {
    convert: same,
    finish(key) {
      let code = codes.get(key);
      if (code !== void 0) return code;
      if (!keepUnknown) throw unknownKey(key, names.has(key), EXTEND_MAP);
      let misread = names.get(key);
      if (misread === void 0) return key;
      let reason = `The key ${quote(key)} is not in the map, and would be decoded as ${quote(misread)}`;
      throw new CoreError("AMBIGUOUS_KEY", reason, `${EXTEND_MAP}.`);
    }
  };
}
function restyling(names, style) {
  let targets = new Set(names.values());
  return {
    convert: names.size === 0 ? style : (key) => names.get(key) ?? (targets.has(key) ? key : style(key)),
    finish: (_, converted) => converted
  };
}
function compileNaming(rules) {
  let { to, map = [], keepUnknown = !1, prefix = "", suffix = "" } = rules, names = namesByCode(map), { convert, finish } = isDecodeOrEncode(to) ? (to === "decode" ? decoding : encoding)(names, keepUnknown) : restyling(names, to ? styleConverter(to, rules) : same), replace = replacer(rules.replace);
  return {
    convert,
    nameOf(key, steps = [], converted = convert(key)) {
      let newName = renamed(steps, key), edited = replace(newName ?? key);
      return {
        name: prefix + finish(edited, edited === key ? converted : convert(edited)) + suffix,
        isEdited: newName !== void 0 || edited !== key || to !== "encode" && names.has(key)
      };
    }
  };
}
function nameByKeyAlone(rules) {
  let naming = compileNaming(rules), editsAlone = compileNaming({ replace: rules.replace }), anywhere = patternTree(rules, naming.convert).top.filter(({ option, floats }) => option === "rename" && floats);
  return (key) => {
    let converted = naming.convert(key), steps = stepsMatching(anywhere, key, converted);
    try {
      return naming.nameOf(key, steps, converted).name;
    } catch (error) {
      if (!(error instanceof CoreError)) throw error;
      return editsAlone.nameOf(key, steps).name;
    }
  };
}
function uncontestedNames(rules, { convert } = compileNaming(rules)) {
  let renames = pairsOf(rules.rename).map(([, name]) => splitAtStars(name));
  if (!renamesOnlyNames({ ...rules, rename: void 0 }) || renames.some((name) => name.length > 1)) return () => !1;
  let given = new Set(renames.flat().map(convert));
  return (name) => (NEVER_A_NAME.test(name) || rules.to !== "kebab" && /[\da-z]-/i.test(name)) && !given.has(name);
}

// src/rules/scopes.ts
var INERT = {
  id: "inert",
  inert: !0,
  nodes: [],
  levels: 0,
  picking: !1,
  isKeptDictionary: !1,
  keepsAllKeys: !0
}, untouched = (key, inside) => ({
  ...inside,
  name: key,
  converted: key,
  dropped: !1,
  selected: !1
}), MAX_SCOPES = 4096, ANY_KEY_TEXT = JSON.stringify(ANY_KEY), NO_STEPS = [], keepsAnyKey = ({ option, steps }) => option === "keep" && steps.get(ANY_KEY_TEXT)?.ends !== void 0, endsPattern = (steps, option, spelling) => steps.some(
  (step) => step.node.option === option && isLast(step) && (spelling === void 0 || matchStep(step, spelling))
), Scopes = class {
  /** With `followsAll`, no scope is inert except inside a dropped member, so that a walker sees every key. */
  constructor(rules, { followsAll = !1 } = {}) {
    this.table = /* @__PURE__ */ new Map();
    this.#followsAll = followsAll || rules.duplicates !== void 0 || rules.flatten !== void 0, this.naming = compileNaming(rules), this.#hasOnly = !!rules.only?.length, this.#recases = !!rules.values, this.#changesSelected = this.#recases || renamesKeys(rules);
    let scope = this.#scopeOf(patternTree(rules, this.naming.convert).top, {
      levels: rules.depth ?? 1 / 0,
      picking: !!rules.pick?.length,
      schema: topSchemaNode(rules)
    });
    this.top = { scope, recases: this.#recases && !this.#hasOnly };
  }
  #followsAll;
  #hasOnly;
  #recases;
  #changesSelected;
  /** Throws a `CoreError` for a key that the map refuses. */
  decide(scope, key) {
    return this.#outcomeOf(scope, key, this.naming.nameOf);
  }
  /** All of an outcome but the name, which is still the key. Unlike `decide`, it never throws. */
  match(scope, key) {
    return this.#outcomeOf(scope, key, () => ({ name: key }));
  }
  /** The scope inside an array. Patterns and `depth` see through arrays, so only a schema can tell it from its own. */
  elementsOf(scope) {
    return scope.schema ? this.#scopeOf(scope.nodes, { ...scope, schema: scope.schema.elements }) : scope;
  }
  #outcomeOf(scope, key, nameOf) {
    if (scope.inert) return untouched(key, { scope, recases: !1 });
    let styled = this.naming.convert(key), steps = scope.nodes.length > 0 ? stepsMatching(scope.nodes, key, styled) : NO_STEPS, member = scope.schema?.member(key), selected = !scope.keepsAllKeys && (!member || member.role === "name") && (!this.#hasOnly || endsPattern(steps, "only")) && !endsPattern(steps, "keep", key), converted = selected ? styled : key, picking = scope.picking && !endsPattern(steps, "pick"), isDroppedAsItIs = picking && !steps.some(({ node }) => node.option === "pick") || endsPattern(steps, "drop", key), dropped = isDroppedAsItIs || endsPattern(steps, "drop", converted), changes = selected && !dropped, { name, isEdited = !1 } = changes ? nameOf(key, steps, converted) : { name: key };
    return {
      name,
      isEdited,
      converted,
      dropped,
      isDroppedByNewName: dropped && !isDroppedAsItIs,
      selected,
      schemaRole: member?.role,
      recases: this.#recases && changes,
      scope: dropped ? INERT : this.#scopeInside(scope, steps, { picking, schema: member?.inside })
    };
  }
  #scopeInside(outer, steps, { picking, schema }) {
    if (steps.every(({ next }) => next.length === 0) && outer.nodes.every(({ floats }) => floats) && outer.levels === 1 / 0 && picking === outer.picking && !schema) return outer;
    let nodes = [...outer.nodes.filter(({ floats }) => floats), ...steps.flatMap(({ next }) => next)];
    return this.#scopeOf(nodes, { levels: outer.levels - 1, picking, schema });
  }
  #scopeOf(reached, state) {
    let { picking, schema } = state, reaches = (option) => reached.some((node) => node.option === option), keeping = reached.filter(keepsAnyKey), canSelect = this.#followsAll || this.#changesSelected && state.levels > 0 && !keeping.some(({ floats }) => floats) && (!this.#hasOnly || reaches("only"));
    if (!canSelect && !picking && !reaches("drop")) return INERT;
    let nodes = reached.filter(({ option }) => option !== "pick" || picking).sort((a, b) => a.id - b.id).filter((node, index, sorted) => node.id !== sorted[index - 1]?.id), levels = canSelect ? Math.max(0, state.levels) : 0, id = `${levels} ${picking} ${nodes.map((node) => node.id)} ${schema?.id}`, scope = this.table.get(id);
    if (!scope) {
      this.table.size >= MAX_SCOPES && this.table.clear();
      let isKeptDictionary = keeping.some(({ floats }) => !floats), keepsAllKeys = levels === 0 || keeping.length > 0 || !!schema?.isDictionary;
      scope = { id, inert: !1, nodes, levels, picking, schema, isKeptDictionary, keepsAllKeys }, this.table.set(id, scope);
    }
    return scope;
  }
}, topSchemaNode = (rules) => rules.schema?.topNode(rules);

// src/rules/unwrap.ts
function keysOfPath(path) {
  if (path === ".") return [];
  let globs = parsePattern("unwrap", path);
  if (globs.some((glob) => glob?.length !== 1) || /(?<!\\)\[\]$/.test(path))
    throw invalidOption(
      `The --unwrap path ${quote(path)} can have only plain keys`,
      "Write . for the top, or keys as in .data.items, with no stars or []."
    );
  return globs.flat();
}
var isWrapper = (scope) => scope.isWrapper === !0, wrapperScope = (plain, level) => ({
  ...plain,
  id: `way ${level} ${plain.id}`,
  inert: !1,
  isWrapper: !0,
  level,
  plain
});
function unwrapping(scopes, path) {
  let keys = keysOfPath(path), contextAt = (level, { scope, recases }) => level < keys.length ? { scope: wrapperScope(scope, level), recases: !1, unwraps: "object" } : { scope, recases, unwraps: "array" };
  function followPath({ plain, level }) {
    let outcome = scopes.match(plain, keys[level]);
    if (outcome.dropped)
      throw invalidOption(
        `The rules remove ${quote(path)}, which --unwrap needs`,
        "Patterns start at the top of the input, so put that path before those of --pick."
      );
    return contextAt(level + 1, outcome);
  }
  let top = contextAt(0, scopes.top);
  for (let { scope } = top; isWrapper(scope); ) scope = followPath(scope).scope;
  return {
    top,
    decide(scope, key) {
      return isWrapper(scope) ? untouched(key, key === keys[scope.level] ? followPath(scope) : { scope: INERT, recases: !1 }) : scopes.decide(scope, key);
    },
    elementsOf: (scope) => isWrapper(scope) ? wrapperScope(scopes.elementsOf(scope.plain), scope.level) : scopes.elementsOf(scope)
  };
}

// src/rules/plan.ts
var sameNameError = (earlier, key, name, advice) => new CoreError(
  "COLLISION",
  earlier === key ? `The key ${quote(key)} is repeated` : `${quote(earlier)} and ${quote(key)} both become ${quote(name)}`,
  advice
);
function refuseCollision(earlier, key, name) {
  let advice = "Rename one with --rename, leave one with --keep, choose one with --duplicates, or pass --allow-collisions.";
  if (earlier !== key) throw sameNameError(earlier, key, name, advice);
}
function refuseDuplicate(earlier, key, name) {
  throw sameNameError(earlier, key, name, "Remove one, or set --duplicates to first or last.");
}
function sameNameCheck(options) {
  return options.duplicates ? options.duplicates === "error" ? refuseDuplicate : () => {
  } : (renamesKeys(options) || options.flatten !== void 0) && !options.allowCollisions ? refuseCollision : void 0;
}
function compile(options, scopes = new Scopes(options)) {
  let isUncontestedName = uncontestedNames(options, scopes.naming), forValues = compileForValues(options, scopes), plan = {
    ...forValues,
    drops: !!(options.drop?.length || options.pick?.length || forValues.survivor),
    options,
    // The input can repeat any key, so under `duplicates` every name counts.
    isUncontested: (name, scope) => scope?.isWrapper || !options.duplicates && (scope?.keepsAllKeys || isUncontestedName(name))
  };
  if (options.unwrap === void 0) return plan;
  let { top, decide, elementsOf } = unwrapping(scopes, options.unwrap);
  return { ...plan, top, decide, elementsOf: plan.elementsOf && elementsOf };
}
function compileForValues(options, scopes) {
  let { duplicates } = options, survivor = duplicates === "error" ? void 0 : duplicates;
  return {
    top: scopes.top,
    decide: (scope, key) => scopes.decide(scope, key),
    elementsOf: options.schema === void 0 ? void 0 : (scope) => scopes.elementsOf(scope),
    onSameName: sameNameCheck(options),
    survivor,
    values: options.values
  };
}

// src/rules/moves.ts
function parseMove(fromText, toText) {
  let text = `${fromText}=${toText}`, refuse = (reason, advice) => {
    throw invalidOption(`The --move ${quote(text)} ${reason}`, advice);
  }, [from, to] = [fromText, toText].map((path) => {
    (!path.startsWith(".") || path === ".") && refuse(
      `needs a path from the top in place of ${quote(path)}`,
      'Start each with a dot, and end it with a key, as in ".a.b=.c". To lift all that is in a, write ".a.*=.*".'
    );
    let globs = parsePattern("move", path), [parents, key] = [globs.slice(0, -1), globs.at(-1)];
    return parents.some((glob) => glob?.length !== 1) && refuse("has a star before its last key", "Name each parent. For a star itself, write \\*."), { parents: parents.flat(), key };
  });
  to.key.length > from.key.length && refuse(
    "has more stars in its new key than in its old one",
    "Each star takes what the same star of the old key matched. For a star itself, write \\*."
  );
  let firstOwn = from.parents.findIndex((parent, at) => parent !== to.parents[at]);
  return { text, from, to, sharedCount: firstOwn < 0 ? from.parents.length : firstOwn };
}
var parseMoves = (moves) => pairsOf(moves).map(([from, to]) => parseMove(from, to));

// src/rules/options/hints.ts
var DEEP = "Every level is converted already. For the top level alone, set --depth to 1.", STOP_PATHS = 'Use --keep: the path "a.b" is the pattern ".a.b.**".', LIBRARY_HINTS = /* @__PURE__ */ new Map([
  ["deep", DEEP],
  ["exclude", "Use --keep."],
  ["stopPaths", STOP_PATHS],
  ["pascalCase", 'Set --to to "pascal".']
]), HINTS = [
  ["pretty format tab tabs tabwidth usetabs space spaces", "Use --indent, with a number or tab."],
  ["minify min", "Use --compact."],
  ["i inplace fix overwrite", "Use --write."],
  ["n dryrun preview", "Use --diff or --check, which write nothing."],
  ["l listdifferent", "Use --check."],
  ["case style", "Use --to, with a style such as camel or snake."],
  ["from", "Keys are read in any style, so --to is enough."],
  ["exclude except skip preserve", 'Use --keep for keys, with patterns such as "x-*", or --ignore for files.'],
  ["include", "Use --only to change fewer keys, or --pick to remove all others."],
  ["omit remove delete", "Use --drop."],
  ["stoppaths", STOP_PATHS],
  ["r deep recursive shallow maxdepth", DEEP],
  ["ignorecase caseinsensitive", "Use --any-case."],
  ["ndjson jsonl", "Use --lines."],
  ["out outfile", "Use --output."]
];
function hintFor(unknown) {
  let name = unknown.replace(/[-_]|=.*/gs, "").toLowerCase(), style = STYLES.find((known) => known === name.replace(/^to|case$/g, ""));
  return style ? `Use --to ${style}.` : HINTS.find(([names]) => names.split(" ").includes(name))?.[1];
}

// src/rules/options/check.ts
function adviceOnUnknown(name, otherNames = []) {
  let names = [...Object.keys(OPTIONS), ...otherNames], guess = nearest(name, names);
  return guess ? `Did you mean ${quote(guess)}?` : `The options are ${names.join(", ")}.`;
}
function checkEachField(fields, adviceOn) {
  if (typeof fields != "object" || fields === null || Array.isArray(fields))
    throw invalidOption(`The rules can't be ${describe(fields)}`, 'Give an object, such as {"to": "camel"}.');
  for (let [name, value] of Object.entries(fields)) {
    if (!Object.hasOwn(OPTIONS, name)) throw invalidOption(`There is no option ${quote(name)}`, adviceOn(name));
    value !== void 0 && checkValue(flagOf(name), OPTIONS[name].kind, value);
  }
  for (let option of PATTERN_OPTIONS)
    for (let pattern of fields[option] ?? []) parsePattern(option, pattern);
  checkEdits(fields);
}
function checkCombination(options) {
  let { to } = options, usesCodes = isDecodeOrEncode(to);
  if (usesCodes && !options.map)
    throw invalidOption(`--to ${to} needs --map`, "Give the names as an array, or as an object from codes to names.");
  if (options.keepUnknown && !usesCodes)
    throw invalidOption("--keep-unknown needs --to decode or encode", "Leave it out: otherwise no key is refused.");
  let wordOption = options.acronyms?.length ? "acronyms" : ["splitDigits", "allKeys"].find((name) => options[name]);
  if (wordOption && !isWordStyle(to) && to !== "column")
    throw invalidOption(
      `${flagOf(wordOption)} needs a style that works on words`,
      `Set --to to one of ${WORD_STYLES.join(", ")}.`
    );
  if (options.keepSeparator?.length && (!to || usesCodes || to === "column"))
    throw invalidOption(
      `--keep-separator needs a style${to === "column" ? " other than column, whose names have no parts" : ""}`,
      `Set --to to one of ${WORD_STYLES.join(", ")}.`
    );
  let given = givenIn(options);
  for (let { name, conflicts } of given) {
    let other = given.find((option) => conflicts?.includes(option.name));
    if (other)
      throw invalidOption(`${flagOf(name)} and ${flagOf(other.name)} can't be used together`, "Choose one of them.");
  }
}
function checkRules(rules) {
  checkEachField(rules, (name) => LIBRARY_HINTS.get(name) ?? adviceOnUnknown(name)), checkCombination(rules);
}
function checkFields(fields, otherNames = []) {
  checkEachField(fields, (name) => hintFor(name) ?? adviceOnUnknown(name, otherNames)), keysOfPath(fields.unwrap ?? ".");
}
function checkOptions(options) {
  if (checkFields(options), checkCombination(options), options.to === "column" && /[^a-z\d_]/.test(options.flatten ?? ""))
    throw invalidOption(
      `The --flatten separator ${describe(options.flatten)} can't be part of a column's name`,
      "Use one such as _ or __."
    );
  parseMoves(options.move);
}

// src/rules/outcome-cache.ts
var detached = (text) => JSON.parse(JSON.stringify(text)), OutcomeCache = class {
  constructor(plan) {
    this.plan = plan;
  }
  #outcomes = /* @__PURE__ */ new Map();
  #elements = /* @__PURE__ */ new WeakMap();
  #size = 0;
  decide(scope, key) {
    return this.#outcomes.get(scope)?.get(key) ?? this.#learn(scope, key);
  }
  /** The context of the elements of an array. */
  elementsOf(context) {
    if (!this.plan.elementsOf) return context;
    let inside = this.#elements.get(context);
    if (!inside) {
      let scope = this.plan.elementsOf(context.scope);
      inside = scope.id === context.scope.id ? context : { ...context, scope }, this.#elements.set(context, inside);
    }
    return inside;
  }
  #learn(scope, slice) {
    if (slice.length > 256) return this.plan.decide(scope, slice);
    let key = detached(slice), outcome = this.plan.decide(scope, key);
    return ++this.#size > 2e4 && (this.#outcomes = /* @__PURE__ */ new Map(), this.#size = 1), this.#outcomes.set(scope, (this.#outcomes.get(scope) ?? /* @__PURE__ */ new Map()).set(key, outcome)), outcome;
  }
};

// src/values/shapes.ts
function hasKeys({ keys }, others) {
  if (keys.length !== others.length) return !1;
  for (let at = 1; at < keys.length; at++) if (keys[at] !== others[at]) return !1;
  return !0;
}
var Shapes = class {
  /** `onNewShape` is told how many keys each shape has, since they take memory. */
  constructor(outcomeCache, onNewShape) {
    this.outcomeCache = outcomeCache;
    this.onNewShape = onNewShape;
  }
  /** The known shapes, listed under their first key, with the latest first. */
  #known = /* @__PURE__ */ new Map();
  outcomesOf(scope, keys) {
    return this.#known.get(keys[0])?.find((shape) => shape.scope === scope && hasKeys(shape, keys))?.outcomes;
  }
  /** Remembers the keys of an object that has been walked without an error or a repeated name. */
  remember(scope, keys) {
    if (keys.length > 200) return;
    this.onNewShape(keys.length), this.#known.size >= 500 && this.#known.clear();
    let shape = { scope, keys, outcomes: keys.map((key) => this.outcomeCache.decide(scope, key)) };
    this.#known.set(keys[0], [shape, ...this.#known.get(keys[0]) ?? []].slice(0, 8));
  }
};

// src/library/option-content.ts
var DEEPEST = 3, isConstant = (value) => Object.isFrozen(value) && !Array.isArray(value[0]);
function copyValue(value) {
  return typeof value != "object" || value === null || isConstant(value) ? value : Array.isArray(value) ? value.map(copyValue) : { ...value };
}
function copyOptions(options) {
  let copy = {};
  for (let [name, value] of Object.entries(options)) copy[name] = name === "schema" ? value : copyValue(value);
  return copy;
}
var countTexts = (options) => Object.values(options).reduce(
  (count, value) => count + (typeof value == "object" ? Object.keys(value).length : 1),
  0
);
function hasSameContent(known, given) {
  if (known === given) return !0;
  if (typeof known != "object" || typeof given != "object" || given === null) return !1;
  if (Array.isArray(known)) {
    if (!Array.isArray(given) || known.length !== given.length) return !1;
    for (let index = 0; index < known.length; index++) if (!hasSameContent(known[index], given[index])) return !1;
    return !0;
  }
  let names = Object.keys(known);
  if (!(names.length > 0 ? !Array.isArray(given) : isRecord(given)) || !hasSameContent(names, Object.keys(given))) return !1;
  for (let name of names) if (!hasSameContent(known[name], given[name])) return !1;
  return !0;
}
var mix = (hash, number) => Math.imul(hash ^ number, 16777619);
function hashText(text) {
  let hash = text.length;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash ^ hash >>> 15;
}
var hashesOfConstants = /* @__PURE__ */ new WeakMap();
function hashContent(value, depth = 0) {
  if (typeof value == "string") return hashText(value);
  if (typeof value != "object" || value === null) return value === !0 ? -1 : typeof value == "number" ? value : 0;
  if (depth === DEEPEST) return 0;
  let isRemembered = depth > 0 && isConstant(value), remembered2 = isRemembered ? hashesOfConstants.get(value) : void 0;
  if (remembered2 !== void 0) return remembered2;
  let hash = 1;
  if (Array.isArray(value)) for (let item of value) hash = mix(hash, hashContent(item, depth + 1));
  else
    for (let name of Object.keys(value))
      hash = mix(mix(hash, hashText(name)), hashContent(value[name], depth + 1));
  return isRemembered && hashesOfConstants.set(value, hash), hash;
}

// src/library/compiled-rules.ts
var WEIGHT_OF_A_PLAN = 30, WEIGHT_OF_A_TEXT = 2, WEIGHT_OF_A_SHAPE = 1, WEIGHT_OF_A_KEY_IN_A_SHAPE = 0.1, isPreparedSchema = (schema) => typeof schema?.topNode == "function", CompiledRules = class {
  constructor(given, onGrowth) {
    checkRules(given);
    let flag = flagActingOn(given, "run");
    if (flag) throw invalidOption(`${flag} works on the command line only`, "Leave it out.");
    if (given.schema !== void 0 && !isPreparedSchema(given.schema))
      throw invalidOption("convertKeys takes only a prepared --schema", "Pass the result of prepareSchema(schema).");
    this.options = copyOptions(given), this.textOnlyFlag = flagActingOn(given, "structure"), this.weight = WEIGHT_OF_A_PLAN + WEIGHT_OF_A_TEXT * countTexts(this.options);
    let grow = (weight) => {
      this.weight += weight, onGrowth(this, weight);
    };
    this.scopes = new Scopes(this.options);
    let plan = compileForValues(this.options, this.scopes);
    this.outcomeCache = new OutcomeCache({
      ...plan,
      decide: (scope, key) => (grow(1), plan.decide(scope, key))
    }), this.shapes = new Shapes(
      this.outcomeCache,
      (keyCount) => grow(WEIGHT_OF_A_SHAPE + WEIGHT_OF_A_KEY_IN_A_SHAPE * keyCount)
    );
  }
};
function refuseTextOnlyOptions({ textOnlyFlag }) {
  if (textOnlyFlag) throw invalidOption(`${textOnlyFlag} works on text only`, "Give the JSON as a string or bytes.");
}

// src/library/rules-cache.ts
var MAX_WEIGHT = 25e4, ALWAYS_KEPT = 32, RulesCache = class {
  #byHash = /* @__PURE__ */ new Map();
  /** The keys of `byHash`, from which to choose one at random. */
  #hashes = [];
  #weight = 0;
  #latest;
  rulesFor(options) {
    if (this.#latest && hasSameContent(this.#latest.options, options)) return this.#latest;
    let hash = hashContent(options), known = this.#byHash.get(hash);
    return this.#latest = known && hasSameContent(known.options, options) ? known : this.#add(hash, options), this.#latest;
  }
  #add(hash, options) {
    let rules = new CompiledRules(options, (grown, weight) => {
      this.#byHash.get(hash) === grown && this.#addWeight(weight);
    }), replaced = this.#byHash.get(hash);
    return replaced || this.#hashes.push(hash), this.#byHash.set(hash, rules), this.#addWeight(rules.weight - (replaced?.weight ?? 0)), rules;
  }
  #addWeight(weight) {
    for (this.#weight += weight; this.#weight > MAX_WEIGHT && this.#hashes.length > ALWAYS_KEPT; ) this.#forgetOne();
  }
  /** Forgetting the oldest would make every call a miss as soon as one set too many is used in rotation. */
  #forgetOne() {
    let hashes = this.#hashes, index = Math.floor(Math.random() * hashes.length), hash = hashes[index];
    hashes[index] = hashes.at(-1), hashes.pop(), this.#weight -= this.#byHash.get(hash).weight, this.#byHash.delete(hash);
  }
}, cacheWithoutSchema = new RulesCache(), cachesBySchema = /* @__PURE__ */ new WeakMap();
function compiledRulesFor(options) {
  let schema = options?.schema;
  if (typeof schema != "object" || schema === null) return cacheWithoutSchema.rulesFor(options);
  let cache = cachesBySchema.get(schema) ?? new RulesCache();
  return cachesBySchema.set(schema, cache), cache.rulesFor(options);
}

// src/errors/too-deep.ts
var tooDeep = () => new CoreError(
  "LIMIT_EXCEEDED",
  `Nesting is deeper than the limit of ${1e4.toLocaleString("en-US")}`,
  "Look for brackets that are never closed."
);

// src/strings/surrogates.ts
var isHighSurrogate = (unit) => unit >= 55296 && unit <= 56319, SurrogateJoiner = class {
  constructor() {
    this.halfPair = "";
  }
  /**
   * Returns the text that is ready. A first half at its end waits for the next piece, unless this piece is the last.
   */
  push(piece, { isLast: isLast2 = !1 } = {}) {
    let text = this.halfPair + piece;
    return this.halfPair = !isLast2 && isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.slice(-1) : "", text.slice(0, text.length - this.halfPair.length);
  }
};

// src/rules/casing/recase.ts
var recase = (text, to) => to === "lower" ? text.toLowerCase() : text.toUpperCase();
function recaseAlone(point, to) {
  let character = String.fromCodePoint(point), [other = "", more] = recase(character, to);
  return more || character === "\u03A3" && to === "lower" ? void 0 : other.codePointAt(0);
}
var NOT_IGNORABLE = /* @__PURE__ */ unicodePattern("\\P{Case_Ignorable}"), isIgnorable = (text) => !NOT_IGNORABLE().test(text);
function endsCased(text) {
  return `${text}\u03A3`.toLowerCase().endsWith("\u03C2");
}
var Recaser = class {
  constructor(to) {
    this.to = to;
    /** The text that has not been settled yet. */
    this.waiting = "";
    this.surrogates = new SurrogateJoiner();
    /** Stands for the text before `waiting`: a cased letter, or nothing. */
    this.context = "";
  }
  /** Takes the next piece, and returns the text that is now settled, as it was and as it becomes. */
  push(piece, { isLast: isLast2 = !1 } = {}) {
    let fresh = this.surrogates.push(piece, { isLast: isLast2 });
    if (this.to === "upper") return { original: fresh, changed: fresh.toUpperCase() };
    if (!isLast2 && this.waiting && isIgnorable(fresh))
      return this.waiting += fresh, { original: "", changed: "" };
    let text = this.waiting + fresh, sigma = isLast2 ? -1 : text.lastIndexOf("\u03A3"), cut = sigma >= 0 && isIgnorable(text.slice(sigma + 1)) ? sigma : text.length, original = text.slice(0, cut), ahead = cut < text.length ? "a" : "", lowered = (this.context + original + ahead).toLowerCase(), changed = lowered.slice(this.context.length, lowered.length - ahead.length);
    return this.waiting = text.slice(cut), this.context = !isLast2 && endsCased(this.context + original) ? "a" : "", { original, changed };
  }
};

export {
  tooDeep,
  SurrogateJoiner,
  recase,
  recaseAlone,
  Recaser,
  splitAtStars,
  escapeSegment,
  isAnyKey,
  matchGlob,
  globMatches,
  pairsOf,
  hasRenameOrReplace,
  fillStars,
  namesByCode,
  parseMoves,
  renamesKeys,
  renamesOnlyNames,
  append,
  remembered,
  withoutStyle,
  patternTree,
  compileNaming,
  nameByKeyAlone,
  INERT,
  MAX_SCOPES,
  Scopes,
  keysOfPath,
  checkOptions,
  compile,
  isPreparedSchema,
  refuseTextOnlyOptions,
  compiledRulesFor
};
