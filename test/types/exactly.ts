type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

interface Typed<Actual> {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [actual: Actual]): void;
}

/** `typeOf(value).is<Expected>()` compiles only if the two are exactly the same type. */
export declare function typeOf<Actual>(): Typed<Actual>;
export declare function typeOf<Actual>(value: Actual): Typed<Actual>;

export declare function some<Value>(): Value;
