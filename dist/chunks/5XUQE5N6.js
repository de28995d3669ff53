import {
  compiledRulesFor,
  recase,
  refuseTextOnlyOptions,
  tooDeep
} from "./T6TFKA3P.js";
import {
  CoreError,
  SWITCH,
  checkValue,
  publicError
} from "./QBTCXKUR.js";

// src/values/opaque.ts
function isPlain(prototype) {
  return prototype === Object.prototype || prototype === null ? !0 : Object.getPrototypeOf(prototype) !== null ? !1 : Object.hasOwn(prototype, "isPrototypeOf") || Reflect.ownKeys(prototype).length === 0;
}
var isBuiltIn = (value) => Object.prototype.toString.call(value) !== "[object Object]" || typeof value.setMaxListeners == "function";
function isOpaque(value, prototype, walksInstances) {
  return typeof value.toJSON == "function" ? !0 : !isPlain(prototype) && (!walksInstances || isBuiltIn(value));
}

// src/values/walk.ts
function setMember(object, name, value) {
  name === "__proto__" ? Object.defineProperty(object, name, { value, writable: !0, enumerable: !0, configurable: !0 }) : object[name] = value;
}
var Walk = class {
  #open = [];
  /** The latest visit to each source. It is made when a second source is met, which spares a flat object. */
  #visits;
  #outcomeCache;
  #shapes;
  #walksInstances;
  constructor(shapes, walksInstances) {
    this.#shapes = shapes, this.#walksInstances = walksInstances, this.#outcomeCache = shapes.outcomeCache;
  }
  run(value) {
    let open = this.#open;
    try {
      let copy = this.#enter(value, this.#outcomeCache.plan.top);
      for (; open.length > 0; ) {
        let visit = open[open.length - 1];
        (visit.keys ? this.#copyMembers(visit, visit.keys) : this.#copyElements(visit)) && open.pop();
      }
      return copy;
    } catch (error) {
      throw error instanceof CoreError ? error.at(open.map(({ keys, next }) => keys?.[next - 1] ?? next - 1)) : error;
    }
  }
  /** Returns the copy of a value. The copy of a new object or array is still empty, and an open visit will fill it. */
  #enter(value, context) {
    if (typeof value != "object" || value === null) {
      let { values } = this.#outcomeCache.plan;
      return values && context.recases && typeof value == "string" ? recase(value, values) : value;
    }
    let isArray = Array.isArray(value), prototype = isArray ? null : Object.getPrototypeOf(value);
    if (!isArray && isOpaque(value, prototype, this.#walksInstances)) return value;
    let first = this.#open[0];
    first && (this.#visits ??= /* @__PURE__ */ new Map([[first.source, first]]));
    let other = this.#visits?.get(value);
    for (let visit2 = other; visit2; visit2 = visit2.other)
      if (visit2.context.scope.id === context.scope.id && (!isArray || visit2.context.recases === context.recases))
        return visit2.copy;
    if (this.#open.length === 1e4) throw tooDeep();
    let copy = isArray ? [] : prototype === null ? /* @__PURE__ */ Object.create(null) : {}, keys = isArray ? void 0 : Object.keys(value), outcomes = keys && this.#shapes.outcomesOf(context.scope, keys), visit = {
      source: value,
      copy,
      keys,
      context,
      next: 0,
      hasSameNames: !1,
      outcomes,
      other
    };
    return this.#visits?.set(value, visit), this.#open.push(visit), copy;
  }
  /** Returns false when it has opened a visit that must be finished first. */
  #copyElements(visit) {
    let { source, copy } = visit, context = this.#outcomeCache.elementsOf(visit.context), depth = this.#open.length, length = source.length;
    for (; visit.next < length; ) {
      let index = visit.next++, element = source[index];
      if ((element !== void 0 || index in source) && (copy[index] = this.#enter(element, context)), this.#open.length > depth) return !1;
    }
    return copy.length !== length && (copy.length = length), !0;
  }
  #copyMembers(visit, keys) {
    let { source, copy, context, outcomes } = visit, depth = this.#open.length;
    for (; visit.next < keys.length; ) {
      let index = visit.next++, key = keys[index], outcome = outcomes?.[index] ?? this.#outcomeCache.decide(context.scope, key);
      if (!outcome.dropped) {
        if (!outcomes && Object.hasOwn(copy, outcome.name)) {
          let { survivor } = this.#outcomeCache.plan;
          if (survivor || this.#noteSameName(visit, keys, key, outcome.name), visit.hasSameNames = !0, survivor === "first") continue;
          survivor === "last" && delete copy[outcome.name];
        }
        if (setMember(copy, outcome.name, this.#enter(source[key], outcome)), this.#open.length > depth) return !1;
      }
    }
    !outcomes && !visit.hasSameNames && this.#shapes.remember(context.scope, keys);
    for (let symbol of Object.getOwnPropertySymbols(source))
      Object.prototype.propertyIsEnumerable.call(source, symbol) && (copy[symbol] = source[symbol]);
    return !0;
  }
  #noteSameName({ context }, keys, key, name) {
    let hasName = (earlier) => {
      let outcome = this.#outcomeCache.decide(context.scope, earlier);
      return !outcome.dropped && outcome.name === name;
    };
    this.#outcomeCache.plan.onSameName?.(keys.find(hasName), key, name);
  }
}, transformValue = (value, shapes, walksInstances = !1) => new Walk(shapes, walksInstances).run(value);

// src/library/convert-keys.ts
function convertKeys(value, rules) {
  try {
    let compiled = compiledRulesFor(withoutInstances(rules));
    return refuseTextOnlyOptions(compiled), typeof value == "object" ? transformValue(value, compiled.shapes, rules.instances) : value;
  } catch (error) {
    throw publicError(error);
  }
}
function withoutInstances(rules) {
  if (!Object.hasOwn(rules ?? {}, "instances")) return rules;
  let { instances = !1, ...others } = rules;
  return checkValue("--instances", SWITCH, instances), others;
}

export {
  isBuiltIn,
  transformValue,
  convertKeys
};
