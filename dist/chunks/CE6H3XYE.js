import {
  CoreError,
  TEXT,
  append,
  checkValue,
  invalidOption,
  isPreparedSchema,
  quote,
  withPublicErrors
} from "./ZJBPVUGX.js";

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
}), membersOf = (location) => isObject(location.value) ? Object.keys(location.value).map((key) => childOf(location, key)) : [], elementsOf = (location) => Array.isArray(location.value) ? location.value.map((_, index) => childOf(location, String(index))) : [];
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
  location;
};

// src/schema/keywords.ts
var holding = (content, keywords) => keywords.map((keyword) => [keyword, content]), REFERENCES = ["$ref", "$dynamicRef", "$recursiveRef"], COMBINATORS = ["allOf", "anyOf", "oneOf", "not", "if", "then", "else"], ELEMENTS = ["items", "prefixItems", "additionalItems", "unevaluatedItems", "contains"], DEPENDENT_SCHEMAS = ["dependencies", "dependentSchemas"], METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace"], SAME_POSITION = /* @__PURE__ */ new Set([...REFERENCES, ...COMBINATORS, ...ELEMENTS, ...DEPENDENT_SCHEMAS]), UNCONDITIONAL = /* @__PURE__ */ new Set(["$ref", "allOf"]), DICTIONARY_KEYWORDS = ["additionalProperties", "unevaluatedProperties", "propertyNames"], DEFINITION_KEYWORDS = /* @__PURE__ */ new Set(["definitions", "$defs", "components"]), ANY_KEY = "*", GRAMMAR = {
  schema: new Map([
    ...holding("schema", [...COMBINATORS, ...ELEMENTS]),
    ...holding("schema", DICTIONARY_KEYWORDS),
    ...holding({ mapOf: "schema" }, ["properties", "patternProperties", "definitions", "$defs", ...DEPENDENT_SCHEMAS]),
    // A file that OpenAPI documents share often has `components`, and no `openapi`.
    ["components", "components"]
  ]),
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
    ["pathItems", { mapOf: "path" }],
    ...holding({ mapOf: "payload" }, ["parameters", "headers", "requestBodies", "responses"])
  ]),
  paths: /* @__PURE__ */ new Map([[ANY_KEY, "path"]]),
  path: new Map([["parameters", "payload"], ...holding("operation", METHODS)]),
  operation: new Map([
    ...holding("payload", ["parameters", "requestBody"]),
    ["responses", "responses"],
    ["callbacks", { mapOf: "paths" }]
  ]),
  responses: /* @__PURE__ */ new Map([[ANY_KEY, "payload"]]),
  payload: new Map([
    ["schema", "schema"],
    ["examples", { mapOf: "example" }],
    ...holding({ mapOf: "payload" }, ["content", "headers", "encoding"])
  ]),
  example: /* @__PURE__ */ new Map()
}, isOpenApi = (document) => ["openapi", "swagger"].some((keyword) => ["string", "number"].includes(typeof memberOf(document, keyword))), isSwaggerExample = ({ key, parent }) => key.includes("/") && parent?.parent?.parent?.key !== "content";
function* nestedIn(location, kind) {
  for (let keyword of Object.keys(location.value)) {
    let content = GRAMMAR[kind].get(keyword) ?? (keyword.startsWith("x-") ? void 0 : GRAMMAR[kind].get(ANY_KEY));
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
);
function declarationsIn(schema) {
  let dependencies = DEPENDENCIES.flatMap((keyword) => membersOf(childOf(schema, keyword))), discriminator = childOf(schema, "discriminator"), keys = [...membersOf(childOf(schema, "properties")), ...dependencies], strings = [
    ...[childOf(schema, "required"), ...dependencies].flatMap(elementsOf),
    // In Swagger 2 the discriminator is the name itself.
    isObject(discriminator.value) ? childOf(discriminator, "propertyName") : discriminator
  ];
  return [
    ...keys.map((location) => ({ name: location.key, location, writtenAs: "key" })),
    ...strings.flatMap(
      (location) => typeof location.value == "string" ? [{ name: location.value, location, writtenAs: "string" }] : []
    )
  ];
}
var mayHaveKeys = (value) => Array.isArray(value) ? value.some(isContainer) : isObject(value);
function idOf({ value, parent, document }, draft) {
  if (parent && /draft-0[4-7]/.test(draft) && memberOf(value, "$ref") !== void 0) return;
  let mayBeDraft4 = draft ? draft.includes("draft-04") : !isOpenApi(document.value), id = memberOf(value, "$id") ?? (mayBeDraft4 ? memberOf(value, "id") : void 0);
  return typeof id == "string" ? id : void 0;
}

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

// src/schema/pointers.ts
function splitReference(reference) {
  let hash = reference.indexOf("#");
  return hash < 0 ? [reference, ""] : [reference.slice(0, hash), reference.slice(hash + 1)];
}
function keyOfSegment(segment) {
  let decoded = segment;
  try {
    decoded = decodeURIComponent(segment);
  } catch {
  }
  return decoded.replaceAll("~1", "/").replaceAll("~0", "~");
}
var segmentOfKey = (key, former = "") => key.replaceAll("~", "~0").replaceAll("/", "~1").replace(
  /[^\w~.!$&'()*+,;=:@-]/gu,
  (character) => character !== "%" && former.includes(character) ? character : encodeURIComponent(character.toWellFormed())
), pointerTo = (location) => ["#", ...pathOf(location).map((key) => segmentOfKey(String(key)))].join("/");

// src/schema/graph.ts
var META_SCHEMAS = /^https?:\/\/json-schema\.org\/(draft[-/]|schema$)/, resolveUrl = (address, base) => address === "" ? base : URL.canParse(address, base) ? new URL(address, base).href : address;
function reachedFrom(starts, keywords) {
  let reached = new Set(starts);
  for (let { links } of reached) for (let { keyword, part } of links) keywords.has(keyword) && reached.add(part);
  return reached;
}
var SchemaGraph = class {
  /** With `newName`, a pointer also finds a property whose file has been converted while its own has not. */
  constructor(newName) {
    this.newName = newName;
    let value = {};
    value.additionalProperties = value, this.metaSchema = this.partAt(topOf({ url: "about:meta-schema", value }), "schema");
  }
  newName;
  parts = [];
  /** The references that have been followed. */
  references = [];
  /** Errors are collected, so that one bad document does not hide the links between the others. */
  errors = [];
  /** This part stands in for the schemas at json-schema.org: data under them is a schema, and no key of it changes. */
  metaSchema;
  partsByKind = /* @__PURE__ */ new Map();
  /** For each document, the locations that its URL, its ids and its anchors name. */
  addresses = /* @__PURE__ */ new Map();
  /** For each map of definitions, those that extend another with `allOf`, by the name of that other. */
  extensions = /* @__PURE__ */ new Map();
  followed = /* @__PURE__ */ new Set();
  schemaFor(value) {
    return this.partsByKind.get("schema")?.get(value);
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
  /** The location that a pointer or an anchor names, in the resource that starts at `resource`. */
  locationOfFragment(resource, fragment) {
    if (fragment !== "" && !fragment.startsWith("/")) {
      let base = this.schemaFor(resource.value)?.base ?? resource.document.url;
      return this.addressesIn(resource.document).get(`${base}#${keyOfSegment(fragment)}`);
    }
    let location = resource;
    for (let segment of fragment.split("/").slice(1))
      if (location = this.step(location, keyOfSegment(segment)), location.value === void 0) return;
    return location;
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
  addressesIn(document) {
    let addresses = this.addresses.get(document) ?? /* @__PURE__ */ new Map([[document.url, topOf(document)]]);
    return this.addresses.set(document, addresses), addresses;
  }
  enclosingSchema({ parent }) {
    let location = parent;
    for (; location && !this.schemaFor(location.value); ) location = location.parent;
    return location && this.schemaFor(location.value);
  }
  register(location, kind) {
    let byValue = this.partsByKind.get(kind) ?? /* @__PURE__ */ new Map(), known = byValue.get(location.value);
    if (known) return known;
    let keywords = location.value, outer = this.enclosingSchema(location), draft = typeof keywords.$schema == "string" ? keywords.$schema : outer?.draft ?? "", [address, fragment] = splitReference(kind === "schema" && idOf(location, draft) || ""), base = resolveUrl(address, outer?.base ?? location.document.url), addresses = this.addressesIn(location.document);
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
      concernsKeys: kind === "schema" && concernsKeys(keywords),
      links: [],
      declarations: [],
      patterns: []
    };
    return this.parts.push(part), this.partsByKind.set(kind, byValue.set(location.value, part)), part;
  }
  step(location, key) {
    let { newName } = this, exact = childOf(location, key), holdsNames = ["properties", ...DEPENDENT_SCHEMAS].includes(location.key);
    return exact.value !== void 0 || !newName || !holdsNames ? exact : membersOf(location).find((member) => newName(member.key) === newName(key)) ?? exact;
  }
  *link(part) {
    for (let keyword of REFERENCES) {
      if (typeof part.keywords[keyword] != "string") continue;
      let target = yield* this.resolve(part, childOf(part.location, keyword));
      target instanceof SchemaError ? this.errors.push(target) : target && part.links.push({ keyword, part: target });
    }
    part.concernsKeys && (part.declarations = declarationsIn(part.location), part.patterns = membersOf(childOf(part.location, "patternProperties")).flatMap((location) => {
      let regExp = compilePattern(location.key);
      return regExp || this.errors.push(badPattern(location, location.key)), regExp ? [{ regExp, location }] : [];
    }), part.keywords.discriminator && (part.subtypes = yield* this.subtypesOf(part)));
  }
  /** The part that a reference leads to. A schema that is `true` or `false` has none. */
  *resolve(from, location) {
    let [address, fragment] = splitReference(location.value), resource = yield* this.findResource(from, address);
    if (!resource && META_SCHEMAS.test(resolveUrl(address, from.base))) return this.metaSchema;
    let target = (resource && this.locationOfFragment(resource, fragment)) ?? (address === "" ? this.locationOfFragment(topOf(location.document), fragment) : void 0);
    return target ? (this.references.push({ location, target }), this.partAt(target, from.kind)) : resource ? pointsAtNothing(location) : documentIsMissing(location);
  }
  /** Looks for an address in the document itself, then in a file, and then in the other documents. */
  *findResource(from, address) {
    let { document } = from.location, id = resolveUrl(address, from.base), addresses = this.addressesIn(document);
    if (addresses.has(id) || META_SCHEMAS.test(address)) return addresses.get(id);
    let loaded = yield { id, url: this.fileNear(from, address), from: document };
    loaded && this.add(loaded);
    let resource = loaded ? this.addressesIn(loaded).get(id) ?? topOf(loaded) : [...this.addresses.values()].find((others) => others.has(id))?.get(id);
    return resource && addresses.set(id, resource), resource;
  }
  /** In a file with the `$id` "https://a.com/s/a.json", both "b.json" and "https://a.com/s/b.json" are beside it. */
  fileNear({ base, location: { document } }, address) {
    let id = resolveUrl(address, base), folder = resolveUrl(".", this.schemaFor(document.value)?.base ?? document.url), url = resolveUrl(id.startsWith(folder) ? `./${id.slice(folder.length)}` : address, document.url);
    return url.startsWith("file:///") ? url : void 0;
  }
  /** The schemas that a discriminator's `mapping` names, and the definitions that extend its own schema. */
  *subtypesOf(supertype) {
    let { location } = supertype, definitions = location.parent ?? location, extensions = this.extensions.get(definitions.value) ?? extensionsIn(definitions);
    this.extensions.set(definitions.value, extensions);
    let family = /* @__PURE__ */ new Set([location]);
    for (let { key } of family) for (let extension of extensions.get(key) ?? []) family.add(extension);
    let subtypes = new Set([...family].flatMap((member) => this.partAt(member, "schema") ?? []));
    for (let entry of membersOf(childOf(childOf(location, "discriminator"), "mapping"))) {
      if (typeof entry.value != "string") continue;
      let target = this.partAt(childOf(definitions, entry.value), "schema") ?? (/[#./]/.test(entry.value) ? yield* this.resolve(supertype, entry) : void 0);
      target && !(target instanceof SchemaError) && subtypes.add(target);
    }
    return subtypes.delete(supertype), subtypes;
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
function extensionsIn(definitions) {
  let extensions = /* @__PURE__ */ new Map();
  for (let definition of membersOf(definitions))
    for (let { value } of elementsOf(childOf(definition, "allOf"))) {
      let reference = memberOf(value, "$ref");
      if (typeof reference != "string") continue;
      let name = keyOfSegment(reference.replace(/.*\//s, ""));
      append(extensions, name, definition);
    }
  return extensions;
}
var pointsAtNothing = (reference) => new SchemaError(
  reference,
  "INVALID_OPTION",
  `The schema's reference ${quote(reference.value)} points at nothing`,
  "Correct the part after the #, or add the definition that it names."
), documentIsMissing = (reference) => new SchemaError(
  reference,
  "INVALID_OPTION",
  `The schema's reference ${quote(reference.value)} names a document that is not here`,
  reference.document.url.startsWith("file:") ? "Nothing is fetched. Save that document as JSON beside the schema, and refer to it by its file name or its $id." : "Nothing is read or fetched. Put that document, with its $id, under $defs in the schema."
);

// src/schema/nodes.ts
var MAX_MEMBERS = 2e4, describesDictionary = ({ keywords, declarations }) => DICTIONARY_KEYWORDS.some(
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
var supertypesAmong = (parts) => parts.filter(({ subtypes }) => subtypes?.size && !parts.some((part) => subtypes.has(part))), idsOf = (parts) => parts.map(({ id }) => id).sort((a, b) => a - b).join(), Node = class {
  constructor(id, subschemas, table) {
    this.id = id;
    this.subschemas = subschemas;
    this.table = table;
    for (let part of subschemas) {
      let { declarations, patterns } = part;
      (patterns.length > 0 || DICTIONARY_KEYWORDS.some((keyword) => keyword in part.keywords)) && this.partsForUndeclaredKeys.push(part);
      for (let declaration of declarations) append(this.declarations, declaration.name, { ...declaration, part });
    }
    for (let name of this.declarations.keys()) {
      let newName = table.newNameOfDeclared(name);
      append(this.namesByNewName, newName, name);
    }
    let regExps = subschemas.flatMap(({ patterns }) => patterns.map(({ regExp }) => regExp));
    this.patterns = [...new Map(regExps.map((regExp) => [regExp.source, regExp])).values()];
  }
  id;
  subschemas;
  table;
  /** Each declared name, with all its declarations. */
  declarations = /* @__PURE__ */ new Map();
  /** The subschemas that have something to say about keys that they don't declare. */
  partsForUndeclaredKeys = [];
  /** The declared names that get each new name. There is more than one where properties would merge. */
  namesByNewName = /* @__PURE__ */ new Map();
  patterns;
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
      inside: this.inside(names.map((name) => ({ name, patterns: this.patternsMatching(name) })))
    })) : this.undeclaredMember(this.patternsMatching(key));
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
    let schemas = keys.flatMap((key) => [...(key.name === void 0 ? [] : this.declarations.get(key.name) ?? []).map(({ part }) => part), ...this.partsForUndeclaredKeys].flatMap(
      (part) => valueSchemas(part, key)
    ));
    return this.table.nodeFor(schemas);
  }
}, NodeTable = class {
  constructor(graph, newName, options = {}) {
    this.graph = graph;
    this.newName = newName;
    this.options = options;
  }
  graph;
  newName;
  options;
  nodes = /* @__PURE__ */ new Map();
  members = /* @__PURE__ */ new Map();
  newNames = /* @__PURE__ */ new Map();
  memberCount = 0;
  /** The node for a position that these subschemas describe. */
  nodeFor(schemas) {
    let starts = schemas.flatMap((schema) => this.graph.schemaFor(schema) ?? []), reached = [...reachedFrom(starts, SAME_POSITION)], supertypes = this.options.withoutSubtypes ? [] : supertypesAmong(reached), id = `${idsOf(reached.filter((part) => part.concernsKeys))}/${idsOf(supertypes)}`, node = this.nodes.get(id);
    if (!node) {
      let subtypes = supertypes.flatMap((supertype) => [...supertype.subtypes ?? []]);
      node = new Node(
        id,
        [...reachedFrom([...reached, ...subtypes], SAME_POSITION)].filter((part) => part.concernsKeys),
        this
      ), this.nodes.set(id, node);
    }
    return node;
  }
  newNameOfDeclared(name) {
    let newName = this.newNames.get(name) ?? this.newName(name);
    return this.newNames.set(name, newName), newName;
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
var LISTED_POINTERS = 3, isSchema = (value) => isObject(value) || typeof value == "boolean", notASchema = () => invalidOption("This is not a schema", "A JSON Schema or an OpenAPI document is one JSON object.");
function adviceOnPointers(graph, document) {
  let locations = graph.parts.filter(({ kind, location }) => kind === "schema" && location.document === document).map(({ location }) => location), named = locations.filter(({ parent }) => ["schemas", "definitions", "$defs"].includes(parent?.key ?? "")), choices = named.length > 0 ? named : locations.filter(({ key }) => key === "schema");
  if (choices.length === 0) return 'A pointer starts with #/, as in "#/$defs/order".';
  let listed = choices.slice(0, LISTED_POINTERS).map((location) => quote(pointerTo(location))), more = choices.length > listed.length ? ` and ${choices.length - listed.length} more` : "";
  return `Point at the schema of the data. This document has ${listed.join(", ")}${more}.`;
}
function isSchemaAt(graph, location) {
  return !isObject(location.value) || !isOpenApi(location.document.value) ? isSchema(location.value) : graph.schemaFor(location.value) !== void 0 || pathOf(location).some((key) => String(key).startsWith("x-"));
}
function* preparing(document, pointer) {
  if (!isSchema(document.value)) throw notASchema();
  let graph = new SchemaGraph();
  graph.add(document);
  let fragment = pointer.replace(/^#/, ""), location = graph.locationOfFragment(topOf(document), fragment);
  if (!location || !isSchemaAt(graph, location)) {
    let reason = fragment ? `The pointer ${quote(`#${fragment}`)} does not lead to a schema` : "An OpenAPI document holds many schemas, so it needs a pointer to one";
    throw invalidOption(reason, adviceOnPointers(graph, document));
  }
  let top = graph.partAt(location, "schema");
  if (top && (yield* graph.follow(top)), graph.errors[0]) throw graph.errors[0];
  return { topNode: (newName) => new NodeTable(graph, newName).nodeFor([location.value]) };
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
function prepareOnce(schema, known) {
  let prepared = known.get(schema) ?? prepareSchema(schema);
  return known.set(schema, prepared), prepared;
}
function withPreparedSchema(options) {
  let schema = options?.schema;
  if (schema === void 0 || !isSchema(schema)) return options;
  let prepared = typeof schema == "boolean" ? prepareOnce(schema, preparedBooleans) : prepareOnce(schema, preparedObjects);
  return { ...options, schema: prepared };
}

export {
  prepareSchema,
  withPreparedSchema
};
