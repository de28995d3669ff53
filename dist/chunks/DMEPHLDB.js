import {
  append,
  isPreparedSchema,
  nameByKeyAlone,
  remembered
} from "./T6TFKA3P.js";
import {
  CoreError,
  TEXT,
  checkValue,
  invalidOption,
  quote,
  withPublicErrors
} from "./QBTCXKUR.js";

// src/schema/locations.ts
var isContainer = (value) => typeof value == "object" && value !== null, isObject = (value) => isContainer(value) && !Array.isArray(value), memberOf = (value, key) => isContainer(value) && Object.hasOwn(value, key) ? value[key] : void 0, topOf = (document) => ({
  document,
  parent: void 0,
  key: "",
  value: document.value
}), childOf = (parent, key) => ({
  document: parent.document,
  parent,
  key,
  value: memberOf(parent.value, key)
}), membersOf = (location) => isObject(location.value) ? Object.keys(location.value).map((key) => childOf(location, key)) : [];
var elementsOf = (location) => Array.isArray(location.value) ? location.value.map((_, index) => childOf(location, String(index))) : [];
function pathOf(location) {
  let path = [];
  for (let step = location; step.parent; step = step.parent)
    path.push(Array.isArray(step.parent.value) ? Number(step.key) : step.key);
  return path.reverse();
}
var SchemaError = class extends CoreError {
  constructor(location, code, reason, advice) {
    super(code, reason, advice);
    this.location = location;
    this.at(pathOf(location));
  }
};

// src/schema/keywords.ts
var holding = (content, keywords) => keywords.map((keyword) => [keyword, content]), REFERENCES = ["$ref", "$dynamicRef", "$recursiveRef"], COMBINATORS = ["allOf", "anyOf", "oneOf", "not", "if", "then", "else"], ELEMENTS = ["items", "prefixItems", "additionalItems", "unevaluatedItems", "contains"], DEPENDENT_SCHEMAS = ["dependencies", "dependentSchemas"], METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace", "query"], SAME_VALUE = /* @__PURE__ */ new Set([...REFERENCES, ...COMBINATORS, ...DEPENDENT_SCHEMAS]), UNCONDITIONAL = /* @__PURE__ */ new Set(["$ref", "allOf"]), DICTIONARY_KEYWORDS = ["additionalProperties", "unevaluatedProperties", "propertyNames"], DEFINITION_KEYWORDS = /* @__PURE__ */ new Set(["definitions", "$defs", "components"]), ANY_KEY = "*", GRAMMAR = {
  schema: new Map([
    ...holding("schema", [...COMBINATORS, ...ELEMENTS]),
    ...holding("schema", DICTIONARY_KEYWORDS),
    ...holding({ mapOf: "schema" }, ["properties", "patternProperties", "definitions", "$defs", ...DEPENDENT_SCHEMAS]),
    // A file that OpenAPI documents share often has `components`, and no `openapi`.
    ["components", "components"]
  ]),
  properties: /* @__PURE__ */ new Map([[ANY_KEY, "schema"]]),
  api: new Map([
    ["paths", "paths"],
    ["webhooks", { mapOf: "path" }],
    ["components", "components"],
    ["definitions", { mapOf: "schema" }],
    ...holding({ mapOf: "payload" }, ["parameters", "responses"])
  ]),
  components: new Map([
    ["schemas", { mapOf: "schema" }],
    ["callbacks", { mapOf: "paths" }],
    ["links", { mapOf: "link" }],
    ["pathItems", { mapOf: "path" }],
    ...holding({ mapOf: "payload" }, ["parameters", "headers", "requestBodies", "responses", "mediaTypes"])
  ]),
  paths: /* @__PURE__ */ new Map([[ANY_KEY, "path"]]),
  path: new Map([
    ["parameters", "payload"],
    ...holding("operation", METHODS),
    ["additionalOperations", { mapOf: "operation" }]
  ]),
  operation: new Map([
    ...holding("payload", ["parameters", "requestBody"]),
    ["responses", "responses"],
    ["callbacks", { mapOf: "paths" }]
  ]),
  responses: /* @__PURE__ */ new Map([[ANY_KEY, "payload"]]),
  payload: new Map([
    ...holding("schema", ["schema", "itemSchema"]),
    ...holding("payload", ["prefixEncoding", "itemEncoding"]),
    ["links", { mapOf: "link" }],
    ["examples", { mapOf: "example" }],
    ...holding({ mapOf: "payload" }, ["content", "headers", "encoding"])
  ]),
  example: /* @__PURE__ */ new Map(),
  link: /* @__PURE__ */ new Map()
}, isSchema = (value) => isObject(value) || typeof value == "boolean", isOpenApi = (document) => ["openapi", "swagger"].some((keyword) => ["string", "number"].includes(typeof memberOf(document, keyword))), holdsNames = ({ key }) => key === "properties" || DEPENDENT_SCHEMAS.includes(key), isExtension = (keyword) => keyword.startsWith("x-");
var MEDIA_TYPE = /^(application|audio|font|image|message|model|multipart|text|video|\*)\//i, isSwaggerExample = ({ key, parent }) => MEDIA_TYPE.test(key) && parent?.parent?.parent?.key !== "content" && !memberOf(parent?.parent?.value, "in");
function* nestedIn(location, kind) {
  for (let keyword of Object.keys(location.value)) {
    let content = GRAMMAR[kind].get(keyword) ?? (isExtension(keyword) ? void 0 : GRAMMAR[kind].get(ANY_KEY));
    if (!content) continue;
    let field = childOf(location, keyword), [innerKind, locations] = typeof content == "string" ? [content, [field, ...elementsOf(field)]] : [content.mapOf, membersOf(field)];
    for (let inner of locations) {
      let isData = innerKind === "example" && isSwaggerExample(inner);
      isObject(inner.value) && !isData && (yield { keyword, kind: innerKind, location: inner });
    }
  }
}
var DEPENDENCIES = ["dependentRequired", ...DEPENDENT_SCHEMAS], ABOUT_KEYS = /* @__PURE__ */ new Set([
  "properties",
  "patternProperties",
  "required",
  "discriminator",
  ...DEPENDENCIES,
  ...DICTIONARY_KEYWORDS
]), ABOUT_DATA = /* @__PURE__ */ new Set(["const", "enum", "default", "example", "examples"]), concernsKeys = (schema) => Object.keys(schema).some(
  (keyword) => ABOUT_KEYS.has(keyword) || ABOUT_DATA.has(keyword) && mayHaveKeys(schema[keyword])
), isReference = ({ key, value }) => REFERENCES.includes(key) && typeof value == "string", declarationByKey = (location) => ({
  name: location.key,
  location,
  writtenAs: "key"
});
function declarationsIn(schema) {
  let dependencies = DEPENDENCIES.flatMap((keyword) => membersOf(childOf(schema, keyword))), discriminator = childOf(schema, "discriminator"), properties = membersOf(childOf(schema, "properties")).filter((member) => !isReference(member)), strings = [
    ...[childOf(schema, "required"), ...dependencies].flatMap(elementsOf),
    // In Swagger 2 the discriminator is the name itself.
    isObject(discriminator.value) ? childOf(discriminator, "propertyName") : discriminator
  ];
  return [
    ...[...properties, ...dependencies].map(declarationByKey),
    ...strings.flatMap(
      (location) => typeof location.value == "string" ? [{ name: location.value, location, writtenAs: "string" }] : []
    )
  ];
}
var isMapOfProperties = (value) => isObject(value) && Object.values(value).every(isObject) && Object.keys(value).some((key) => !GRAMMAR.schema.has(key)), mayHaveKeys = (value) => Array.isArray(value) ? value.some(isContainer) : isObject(value);
function idOf({ value, parent, document }, draft) {
  if (parent && /draft-0[4-7]/.test(draft) && memberOf(value, "$ref") !== void 0) return;
  let mayBeDraft4 = draft ? draft.includes("draft-04") : !isOpenApi(document.value), id = memberOf(value, !parent && isOpenApi(value) ? "$self" : "$id") ?? (mayBeDraft4 ? memberOf(value, "id") : void 0);
  return typeof id == "string" ? id : void 0;
}

// src/schema/pointers.ts
function splitReference(reference) {
  let hash = reference.indexOf("#");
  return hash < 0 ? [reference, ""] : [reference.slice(0, hash), reference.slice(hash + 1)];
}
var readingsOf = (fragment) => [fragment.split(/(\/|%2F)/i), fragment.split(/(\/)/)], withoutTildes = (segment) => segment.replaceAll("~1", "/").replaceAll("~0", "~"), withTildes = (key) => key.replaceAll("~", "~0").replaceAll("/", "~1");
function keyOfSegment(segment) {
  try {
    return withoutTildes(decodeURIComponent(segment));
  } catch {
    return withoutTildes(segment);
  }
}
var segmentOfKey = (key, former = "") => withTildes(key).replace(
  /[^\w~.!$&'()*+,;=:@-]/gu,
  (character) => character !== "%" && former.includes(character) ? character : encodeURIComponent(character.toWellFormed())
), pointerTo = (location) => ["#", ...pathOf(location).map((key) => segmentOfKey(String(key)))].join("/"), resolveUrl = (address, base) => address === "" ? base : URL.canParse(address, base) ? new URL(address, base).href : address;

// src/schema/parts.ts
function reachedFrom(starts, keywords) {
  let reached = new Set(starts);
  for (let { links } of reached) for (let { keyword, part } of links) keywords.has(keyword) && reached.add(part);
  return reached;
}
var linkedBy = ({ links }, keyword) => links.filter((link) => link.keyword === keyword).map(({ part }) => part);
var PartIndex = class {
  constructor() {
    this.parts = [];
    this.partsByValue = /* @__PURE__ */ new Map();
    /** For each document, the locations that its URL, its ids and its anchors name. */
    this.addresses = /* @__PURE__ */ new Map();
    let value = {};
    value.additionalProperties = value, this.metaSchema = this.partAt(topOf({ url: "about:meta-schema", value }), "schema");
  }
  schemaFor(value) {
    return this.partsByValue.get(value)?.find(({ kind }) => kind === "schema");
  }
  /** The parts that an object is. There may be several, since the top of a file is first taken for a schema. */
  partsFor(value) {
    return this.partsByValue.get(value) ?? [];
  }
  /** Takes a document in, and returns its top part, unless it is `true` or `false`. */
  add(document) {
    return this.partAt(topOf(document), isOpenApi(document.value) ? "api" : "schema");
  }
  /** The part at a location. A new one is indexed, with all that is nested in it. */
  partAt(location, kind) {
    if (!isObject(location.value)) return;
    let firstNew = this.parts.length, start = this.register(location, kind);
    for (let index = firstNew; index < this.parts.length; index++) {
      let { location: outer, kind: outerKind, links } = this.parts[index];
      for (let inner of nestedIn(outer, outerKind))
        links.push({ keyword: inner.keyword, part: this.register(inner.location, inner.kind) });
    }
    return start;
  }
  addressesIn(document) {
    return remembered(this.addresses, document, () => /* @__PURE__ */ new Map([[document.url, topOf(document)]]));
  }
  baseOf(document) {
    return this.partsFor(document.value)[0]?.base ?? document.url;
  }
  /** The address that a reference at this location starts from. */
  baseAt(location) {
    return this.enclosingSchema(location)?.base ?? this.baseOf(location.document);
  }
  enclosingSchema({ parent }) {
    let location = parent;
    for (; location && !this.schemaFor(location.value); ) location = location.parent;
    return location && this.schemaFor(location.value);
  }
  register(location, kind) {
    let known = this.partsFor(location.value).find((part2) => part2.kind === kind);
    if (known) return known;
    let keywords = kind === "properties" ? { properties: location.value } : location.value, outer = this.enclosingSchema(location), draft = typeof keywords.$schema == "string" ? keywords.$schema : outer?.draft ?? "", [address, fragment] = splitReference((kind === "schema" || kind === "api") && idOf(location, draft) || ""), base = resolveUrl(address, outer?.base ?? this.baseOf(location.document)), addresses = this.addressesIn(location.document);
    address && !addresses.has(base) && addresses.set(base, location);
    for (let anchor of [fragment, keywords.$anchor, keywords.$dynamicAnchor])
      anchor && typeof anchor == "string" && addresses.set(`${base}#${anchor}`, location);
    let part = {
      id: this.parts.length,
      kind,
      location,
      keywords,
      base,
      draft,
      concernsKeys: (kind === "schema" || kind === "properties") && concernsKeys(keywords),
      links: [],
      targets: [],
      declarations: [],
      patterns: []
    };
    return this.parts.push(part), append(this.partsByValue, location.value, part), part;
  }
};

// src/schema/patterns.ts
var WORD = String.raw`(?:[\w@-]|\\[$.])+`, LIST = new RegExp(String.raw`^(?:\^${WORD}\$(?:\|\^${WORD}\$)*|\^\((?:\?:)?${WORD}(?:\|${WORD})*\)\$)$`), WORDS = new RegExp(WORD, "g");
function compilePattern(source) {
  for (let flags of ["u", ""])
    try {
      return new RegExp(source, flags);
    } catch {
    }
}
var badPattern = (location, source) => new SchemaError(
  location,
  "INVALID_OPTION",
  `The schema's pattern ${quote(source)} is not a regular expression that JavaScript knows`,
  "Write it in ECMA-262 syntax, as JSON Schema asks."
);
var matchesEveryKey = ({ source }) => [".*", "^.*", "^", "(?:)"].includes(source);

// src/schema/references.ts
var META_SCHEMAS = /^https?:\/\/json-schema\.org\/(draft[-/]|schema$)/, ROOT = "root:/";
function rootedIdOf(document) {
  let [id] = splitReference(idOf(topOf(document), "") ?? "");
  return id ? resolveUrl(id, ROOT) : void 0;
}
var Resolver = class {
  /** With `newName`, a pointer also finds a property whose file has been converted while its own has not. */
  constructor(index, newName) {
    this.index = index;
    this.newName = newName;
  }
  /** Where a pointer or an anchor leads, in the resource that starts at `resource`. */
  fragmentIn(resource, fragment) {
    for (let pieces of readingsOf(fragment).filter(([start]) => start === "")) {
      let target2 = pieces.filter((_, index) => index > 0 && index % 2 === 0).map(keyOfSegment).reduce((location, key) => this.step(location, key), resource);
      if (target2.value !== void 0) return { target: target2, pieces };
    }
    let base = this.index.schemaFor(resource.value)?.base ?? this.index.baseOf(resource.document), target = this.index.addressesIn(resource.document).get(`${base}#${keyOfSegment(fragment)}`);
    return target && { target, pieces: [] };
  }
  /** Where a reference leads that the graph does not follow, such as one in an extension. No document is loaded. */
  peek(location) {
    let search = this.find(location), step = search.next(void 0);
    for (; !step.done; ) {
      let { url } = step.value;
      step = search.next([...this.index.addresses.keys()].find((document) => document.url === url));
    }
    return step.value instanceof SchemaError ? void 0 : step.value;
  }
  *find(location) {
    let [address, fragment] = splitReference(location.value), base = this.index.baseAt(location), resource = yield* this.findResource(location.document, base, address);
    if (!resource && META_SCHEMAS.test(resolveUrl(address, base)))
      return { location, target: this.index.metaSchema.location, pieces: [] };
    let found = (resource && this.fragmentIn(resource, fragment)) ?? (address === "" ? this.fragmentIn(topOf(location.document), fragment) : void 0);
    return found ? { location, ...found } : resource ? pointsAtNothing(location) : documentIsMissing(location);
  }
  /** Looks for an address in the document itself, then in a file, and then in the other documents. */
  *findResource(from, base, address) {
    let id = resolveUrl(address, base), addresses = this.index.addressesIn(from);
    if (addresses.has(id) || META_SCHEMAS.test(address)) return addresses.get(id);
    let rootedId = resolveUrl(address, rootedIdOf(from) ?? ROOT), loaded = yield { id, rootedId, url: this.fileNear(from, id, address), from };
    loaded && this.index.add(loaded);
    let resource = loaded ? this.index.addressesIn(loaded).get(id) ?? topOf(loaded) : this.knownResource(id, rootedId);
    return resource && addresses.set(id, resource), resource;
  }
  knownResource(id, rootedId) {
    let exact = [...this.index.addresses.values()].find((addresses) => addresses.has(id))?.get(id);
    if (exact) return exact;
    let [only, ...others] = [...this.index.addresses.keys()].filter((document) => rootedIdOf(document) === rootedId);
    return only && others.length === 0 ? topOf(only) : void 0;
  }
  /** In a file with the `$id` "https://a.com/s/a.json", both "b.json" and "https://a.com/s/b.json" are beside it. */
  fileNear(document, id, address) {
    let folder = resolveUrl(".", this.index.baseOf(document)), url = resolveUrl(id.startsWith(folder) ? `./${id.slice(folder.length)}` : address, document.url);
    return url.startsWith("file:///") ? url : void 0;
  }
  step(location, key) {
    let { newName } = this, exact = childOf(location, key);
    return exact.value !== void 0 || !newName || !holdsNames(location) ? exact : membersOf(location).find((member) => newName(member.key) === newName(key)) ?? exact;
  }
}, pointsAtNothing = (reference) => new SchemaError(
  reference,
  "INVALID_OPTION",
  `The schema's reference ${quote(reference.value)} points at nothing`,
  "Correct the part after the #, or add the definition that it names."
), documentIsMissing = (reference) => new SchemaError(
  reference,
  "INVALID_OPTION",
  `The schema's reference ${quote(reference.value)} names a document that is not here`,
  reference.document.url.startsWith("file:") ? "Nothing is fetched. A reference is a path from the folder of this file, or the $id of an input or of a file in that folder." : "Nothing is read or fetched. Put that document, with its $id, under $defs in the schema."
);

// src/schema/subtypes.ts
function supertypeAround(schema) {
  let supertype = schema;
  for (; supertype.parent?.key === "allOf" && Array.isArray(supertype.parent.value); )
    supertype = supertype.parent.parent;
  return supertype;
}
function mappingOf(schema) {
  let discriminator = childOf(schema, "discriminator");
  return [...membersOf(childOf(discriminator, "mapping")), childOf(discriminator, "defaultMapping")].filter(({ value }) => typeof value == "string");
}
function childrenByName(definitions) {
  let children = /* @__PURE__ */ new Map();
  for (let definition of membersOf(definitions))
    for (let { value } of elementsOf(childOf(definition, "allOf"))) {
      let reference = memberOf(value, "$ref");
      typeof reference == "string" && append(children, keyOfSegment(reference.replace(/.*\//s, "")), definition);
    }
  return children;
}
var Families = class {
  constructor() {
    this.byDefinitions = /* @__PURE__ */ new Map();
  }
  /** The definitions beside a schema that extend it with `allOf`, directly or not. */
  descendantsOf(supertype) {
    let definitions = supertype.parent ?? supertype, children = remembered(this.byDefinitions, definitions.value, () => childrenByName(definitions)), descendants = new Set(children.get(supertype.key));
    for (let { key } of descendants) for (let child of children.get(key) ?? []) descendants.add(child);
    return [...descendants];
  }
};

// src/schema/graph.ts
var SchemaGraph = class extends PartIndex {
  constructor(newName) {
    super();
    /** The references that have been followed. */
    this.references = [];
    /** Errors are collected, so that one run shows them all. */
    this.errors = [];
    this.families = new Families();
    this.followed = /* @__PURE__ */ new Set();
    this.resolver = new Resolver(this, newName);
  }
  /** Follows the references of all that `start` uses. With `includesUnused`, those of every other definition too. */
  *follow(start, { includesUnused = !1 } = {}) {
    let queue = [start], dynamic = [];
    for (; queue.length > 0; ) {
      for (let part of queue.splice(0))
        if (!this.followed.has(part)) {
          this.followed.add(part), yield* this.link(part), (part.keywords.$dynamicRef || part.keywords.$recursiveRef) && dynamic.push(part);
          for (let link of part.links)
            (includesUnused || !DEFINITION_KEYWORDS.has(link.keyword)) && queue.push(link.part);
          for (let subtype of part.subtypes ?? []) queue.push(subtype);
        }
      queue.length === 0 && queue.push(...dynamic.flatMap((part) => this.linkDynamicAnchors(part)));
    }
  }
  *link(part) {
    if (part.kind === "properties") {
      part.declarations = membersOf(part.location).map(declarationByKey);
      return;
    }
    for (let keyword of REFERENCES) {
      let location = childOf(part.location, keyword), target = isReference(location) && (yield* this.resolve(location, { mayFail: part.kind === "link" }));
      if (!target) continue;
      part.targets.push(target.value);
      let linked = this.partAt(target, part.kind);
      linked && part.links.push({ keyword, part: linked });
    }
    part.concernsKeys && (yield* this.linkProperties(part), part.declarations = declarationsIn(part.location), part.patterns = membersOf(childOf(part.location, "patternProperties")).flatMap((location) => {
      let regExp = compilePattern(location.key);
      return regExp || this.errors.push(badPattern(location, location.key)), regExp ? [{ regExp, location }] : [];
    }), part.keywords.discriminator && (part.subtypes = yield* this.subtypesOf(part)));
  }
  /** `"properties": {"$ref": …}` is not standard, but bundlers put the target in its place. */
  *linkProperties({ location, links }) {
    let reference = childOf(childOf(location, "properties"), "$ref"), target = isReference(reference) && (yield* this.resolve(reference)), part = target && this.partAt(target, isMapOfProperties(target.value) ? "properties" : "schema");
    part && links.push({ keyword: "$ref", part });
  }
  /** Gives the target of a reference, and notes the reference or else its error. */
  *resolve(location, { mayFail = !1 } = {}) {
    let found = yield* this.resolver.find(location);
    if (found instanceof SchemaError) {
      mayFail || this.errors.push(found);
      return;
    }
    return this.references.push(found), found.target;
  }
  /** The schemas that a discriminator's `mapping` names, and the definitions that extend its own schema. */
  *subtypesOf({ location }) {
    let supertype = supertypeAround(location), subtypes = this.families.descendantsOf(supertype);
    for (let entry of mappingOf(location)) {
      let name = entry.value, named = childOf(supertype.parent ?? supertype, name), target = isObject(named.value) ? named : /[#./]/.test(name) && (yield* this.resolve(entry, { mayFail: !0 }));
      target && subtypes.push(target);
    }
    let others = subtypes.filter(({ value }) => value !== supertype.value);
    return new Set(others.flatMap((subtype) => this.partAt(subtype, "schema") ?? []));
  }
  /** Where a dynamic reference leads depends on the way to it, so it is linked to every anchor that it could reach. */
  linkDynamicAnchors({ keywords: { $dynamicRef, $recursiveRef }, links }) {
    let anchor = typeof $dynamicRef == "string" ? splitReference($dynamicRef)[1] : void 0, targets = this.parts.filter(
      (part) => part.kind === "schema" && (anchor && part.keywords.$dynamicAnchor === anchor || $recursiveRef && part.keywords.$recursiveAnchor) && !links.some((link) => link.part === part && REFERENCES.includes(link.keyword))
    );
    for (let part of targets) links.push({ keyword: "$dynamicRef", part });
    return targets;
  }
};

// src/schema/nodes.ts
var MAX_MEMBERS = 2e4, MAX_ARRAY_LEVELS = 16, describesDictionary = ({ keywords, declarations }) => DICTIONARY_KEYWORDS.some(
  (keyword) => isObject(keywords[keyword]) || keywords[keyword] === !0 && declarations.length === 0
);
function ownValueSchemas({ keywords, patterns }, key) {
  let values = patterns.filter(({ regExp }) => key.patterns.includes(regExp.source)).map(({ location }) => location.value), property = key.name === void 0 ? void 0 : memberOf(keywords.properties, key.name);
  return property !== void 0 && values.push(property), values.length === 0 && keywords.additionalProperties !== void 0 ? [keywords.additionalProperties] : values;
}
function valueSchemas(subschema, key) {
  let { unevaluatedProperties } = subschema.keywords;
  return isObject(unevaluatedProperties) && [...reachedFrom([subschema], UNCONDITIONAL)].every((part) => ownValueSchemas(part, key).length === 0) ? [unevaluatedProperties] : ownValueSchemas(subschema, key);
}
var supertypesAmong = (parts) => parts.filter(({ subtypes }) => subtypes?.size && !parts.some((part) => subtypes.has(part))), mayLeadToKeys = ({ concernsKeys: concernsKeys2, links }) => concernsKeys2 || links.length > 0, hasType = ({ keywords: { type } }, name) => Array.isArray(type) ? type.includes(name) : type === name, allowsObjects = (part) => part.keywords.type === void 0 || hasType(part, "object"), hasElements = ({ keywords }) => ELEMENTS.some((keyword) => keywords[keyword] !== void 0), describesKeys = (part) => part.declarations.length > 0 || part.patterns.length > 0 || describesDictionary(part), describesObjects = (part) => hasType(part, "object") || allowsObjects(part) && describesKeys(part), describesArrays = (part) => hasType(part, "array") || hasElements(part);
function elementSchemasOf(array) {
  let meansElements = hasType(array, "array") && describesKeys(array) && !(allowsObjects(array) && hasElements(array));
  return [...ELEMENTS.flatMap((keyword) => linkedBy(array, keyword)), ...meansElements ? [array] : []];
}
function partsForObjects(own) {
  let parts = new Set(own), level = own;
  for (let depth = 0; depth < MAX_ARRAY_LEVELS && level.length > 0 && !level.some(describesObjects); depth++) {
    level = [...reachedFrom(level.flatMap(elementSchemasOf), SAME_VALUE)].filter((part) => !parts.has(part));
    for (let part of level) parts.add(part);
  }
  return [...parts];
}
var idsOf = (parts) => parts.map(({ id }) => id).sort((a, b) => a - b).join();
function idOfElements(arrays, beside) {
  if (arrays.length === 0) return "";
  let elements = [...reachedFrom(arrays.flatMap(elementSchemasOf), SAME_VALUE)], hasKeys = elements.some(hasElements) || [...beside, ...elements].some((part) => part.concernsKeys), shaping = elements.filter((part) => part.concernsKeys || describesArrays(part) || describesObjects(part));
  return hasKeys ? `[${idsOf(shaping)}]` : "";
}
var Node = class {
  constructor(id, subschemas, arrays, table) {
    this.id = id;
    this.subschemas = subschemas;
    this.arrays = arrays;
    this.table = table;
    /** Each declared name, with all its declarations. */
    this.declarations = /* @__PURE__ */ new Map();
    /** The subschemas that have something to say about keys that they don't declare. */
    this.partsForUndeclaredKeys = [];
    /** The declared names that get each new name. There is more than one where properties would merge. */
    this.namesByNewName = /* @__PURE__ */ new Map();
    for (let part of subschemas) {
      let { declarations, patterns } = part;
      (patterns.length > 0 || DICTIONARY_KEYWORDS.some((keyword) => keyword in part.keywords)) && this.partsForUndeclaredKeys.push(part);
      for (let declaration of declarations) append(this.declarations, declaration.name, { declaration, part });
    }
    for (let name of this.declarations.keys()) {
      let newName = table.newNameOfDeclared(name);
      append(this.namesByNewName, newName, name);
    }
    let regExps = subschemas.flatMap(({ patterns }) => patterns.map(({ regExp }) => regExp));
    this.patterns = [...new Map(regExps.map((regExp) => [regExp.source, regExp])).values()];
  }
  /** Where a schema describes no arrays, an array is taken for a list of what it does describe. */
  get elements() {
    return this.arrays.length === 0 ? this : this.table.remembered(this, "elements", () => ({
      role: "unknown",
      inside: this.table.nodeFor(this.arrays.flatMap(elementSchemasOf).map(({ keywords }) => keywords))
    })).inside;
  }
  get isDictionary() {
    return this.declarations.size === 0 && (this.patterns.length > 0 || this.partsForUndeclaredKeys.some(describesDictionary));
  }
  get declaredNames() {
    return this.declarations.keys();
  }
  get treatsOtherKeysAlike() {
    let always = this.patterns.filter(matchesEveryKey).map(({ source }) => source), insideIdWith = (sources) => this.undeclaredMember([...always, ...sources]).inside.id, sometimes = this.patterns.filter((regExp) => !matchesEveryKey(regExp));
    return sometimes.length === 0 || sometimes.length === 1 && insideIdWith([sometimes[0]?.source ?? ""]) === insideIdWith([]);
  }
  member(key) {
    let names = this.namesFor(key);
    return names ? this.table.remembered(this, `name ${JSON.stringify(names)}`, () => ({
      role: "name",
      inside: this.insideNames(names)
    })) : this.undeclaredMember(this.patternsMatching(key));
  }
  /** The node for the value of some declared names. Unlike `member`, it is not remembered. */
  insideNames(names) {
    return this.inside(names.map((name) => ({ name, patterns: this.patternsMatching(name) })));
  }
  /** The declared names that a key stands for: itself, or else those that get the same new name as it does. */
  namesFor(key) {
    return this.declarations.has(key) ? [key] : this.declarations.size === 0 ? void 0 : this.namesByNewName.get(this.table.newName(key));
  }
  /** The member for every undeclared key that matches just the patterns with these sources. */
  undeclaredMember(patterns) {
    return this.table.remembered(this, patterns.length === 0 ? "" : JSON.stringify(patterns), () => ({
      role: patterns.length > 0 || this.partsForUndeclaredKeys.some(describesDictionary) ? "entry" : "unknown",
      inside: this.inside([{ patterns }])
    }));
  }
  patternsMatching(key) {
    return this.patterns.filter((regExp) => regExp.test(key)).map(({ source }) => source);
  }
  inside(keys) {
    let schemas = [];
    for (let key of keys) {
      let declarations = key.name === void 0 ? [] : this.declarations.get(key.name) ?? [];
      for (let { part } of declarations) schemas.push(...valueSchemas(part, key));
      for (let part of this.partsForUndeclaredKeys) schemas.push(...valueSchemas(part, key));
    }
    return this.table.nodeFor(schemas);
  }
}, NodeTable = class {
  constructor(graph, newName, options = {}) {
    this.graph = graph;
    this.newName = newName;
    this.options = options;
    this.nodes = /* @__PURE__ */ new Map();
    this.members = /* @__PURE__ */ new Map();
    this.newNames = /* @__PURE__ */ new Map();
    this.memberCount = 0;
    /** Its id is the one that `nodeFor` makes of no parts. */
    this.empty = new Node("//", [], [], this);
  }
  /** The node for a position that these subschemas describe. */
  nodeFor(schemas) {
    let starts = schemas.map((schema) => this.graph.schemaFor(schema)).filter((part) => part !== void 0);
    if (!starts.some(mayLeadToKeys)) return this.empty;
    let own = [...reachedFrom(starts, SAME_VALUE)], reached = partsForObjects(own), arrays = own.filter(describesArrays), supertypes = this.options.withoutSubtypes ? [] : supertypesAmong(reached), id = `${idsOf(reached.filter((part) => part.concernsKeys))}/${idsOf(supertypes)}/${idOfElements(arrays, reached)}`, node = this.nodes.get(id);
    if (!node) {
      let subtypes = supertypes.flatMap((supertype) => [...supertype.subtypes ?? []]);
      node = new Node(
        id,
        [...reachedFrom([...reached, ...subtypes], SAME_VALUE)].filter((part) => part.concernsKeys),
        arrays,
        this
      ), this.nodes.set(id, node);
    }
    return node;
  }
  newNameOfDeclared(name) {
    return remembered(this.newNames, name, () => this.newName(name));
  }
  remembered(node, label, make) {
    let known = this.members.get(node)?.get(label);
    if (known) return known;
    ++this.memberCount > MAX_MEMBERS && (this.nodes.clear(), this.members.clear(), this.memberCount = 1);
    let member = make();
    return this.members.set(node, (this.members.get(node) ?? /* @__PURE__ */ new Map()).set(label, member)), member;
  }
};

// src/schema/prepare.ts
var LISTED_POINTERS = 3, notASchema = () => invalidOption("This is not a schema", "A JSON Schema or an OpenAPI document is one JSON object.");
function adviceOnPointers(graph, document) {
  let locations = graph.parts.filter(({ kind, location }) => kind === "schema" && location.document === document).map(({ location }) => location), named = locations.filter(({ parent }) => ["schemas", "definitions", "$defs"].includes(parent?.key ?? "")), choices = named.length > 0 ? named : locations.filter(({ key }) => key === "schema");
  if (choices.length === 0) return 'A pointer starts with #/, as in "#/$defs/order".';
  let listed = choices.slice(0, LISTED_POINTERS).map((location) => quote(pointerTo(location))), more = choices.length > listed.length ? ` and ${choices.length - listed.length} more` : "";
  return `Point at the schema of the data. This document has ${listed.join(", ")}${more}.`;
}
function isSchemaAt(graph, location) {
  return !isObject(location.value) || !isOpenApi(location.document.value) ? isSchema(location.value) : graph.schemaFor(location.value) !== void 0 || pathOf(location).some((key) => isExtension(String(key)));
}
function* preparing(document, pointer) {
  if (!isSchema(document.value)) throw notASchema();
  let graph = new SchemaGraph();
  graph.add(document);
  let fragment = pointer.replace(/^#/, ""), location = graph.resolver.fragmentIn(topOf(document), fragment)?.target;
  if (!location || !isSchemaAt(graph, location)) {
    let reason = fragment ? `The pointer ${quote(`#${fragment}`)} does not lead to a schema` : "An OpenAPI document holds many schemas, so it needs a pointer to one", advice = fragment.includes("/properties/") ? "If the schema has been converted, write the new names of the properties on the way." : adviceOnPointers(graph, document);
    throw invalidOption(reason, advice);
  }
  let top = graph.partAt(location, "schema");
  if (top && (yield* graph.follow(top)), graph.errors[0]) throw graph.errors[0];
  return { topNode: (rules) => new NodeTable(graph, nameByKeyAlone(rules)).nodeFor([location.value]) };
}
function prepareSelfContained(schema, pointer = "") {
  return withPublicErrors(() => {
    let loading = preparing({ url: "schema:/", value: schema }, pointer);
    for (; ; ) {
      let step = loading.next(void 0);
      if (step.done) return step.value;
    }
  });
}

// src/library/prepare-schema.ts
function prepareSchema(schema, pointer = "") {
  return withPublicErrors(() => checkValue("The pointer", TEXT, pointer)), isPreparedSchema(schema) && pointer === "" ? schema : prepareSelfContained(schema, pointer);
}
var preparedObjects = /* @__PURE__ */ new WeakMap(), preparedBooleans = /* @__PURE__ */ new Map();
function withPreparedSchema(options) {
  let schema = options?.schema;
  if (schema === void 0 || !isSchema(schema)) return options;
  let prepare = () => prepareSchema(schema), prepared = typeof schema == "boolean" ? remembered(preparedBooleans, schema, prepare) : remembered(preparedObjects, schema, prepare);
  return { ...options, schema: prepared };
}

export {
  prepareSchema,
  withPreparedSchema
};
