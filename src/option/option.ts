import { print, unlessCircular } from "./print.ts";

/**
 * A slot that holds one value (`Some`) or nothing (`None`), after Rust's `Option`.
 *
 * A method that gives an Option always gives a new one, so emptying or filling the
 * result never changes the Options it came from.
 */
export class Option<T> {
  // The box, not the value in it, says "present". So 0, "" and undefined can be held.
  #box: { value: T } | undefined;
  #factoryRunning = false;

  /** Write `Some(value)` or `None()` instead: they say which you mean. */
  constructor(...contents: [] | [value: T]) {
    this.#box = contents.length === 0 ? undefined : { value: contents[0] };
  }

  // --- Falling back ---

  /**
   * Gives this Option's value if it has one, and otherwise `other`'s, as a new Option.
   * Like any argument, `other` is evaluated before the call, needed or not.
   *
   * @eager
   * @example
   * ```ts
   * const pick = (fruit: string) => {
   *   console.log("picking", fruit);
   *   return Some(fruit);
   * };
   * console.log(Some("kiwi").or(pick("lemon")));
   * // picking lemon
   * // Some("kiwi")
   * ```
   */
  or(other: Option<T>): Option<T> {
    needOption("or", other, { lazyTwin: "orElse" });
    return this.#box ? this.#copy() : other.#copy();
  }

  /**
   * Gives this Option's value if it has one, and otherwise what `factory` finds, as a new
   * Option. The answer is not stored: an empty Option calls `factory` every time.
   *
   * @lazy
   * @example
   * ```ts
   * const pick = (fruit: string) => {
   *   console.log("picking", fruit);
   *   return Some(fruit);
   * };
   * console.log(Some("kiwi").orElse(() => pick("lemon")));
   * // Some("kiwi")
   * ```
   */
  orElse(factory: () => Option<T>): Option<T> {
    needFunction("orElse", factory, { eagerTwin: "or" });
    return this.#box ? this.#copy() : returnedOption("orElse", factory()).#copy();
  }

  /**
   * Gives the value, or `fallback` if there is none. The right choice for a constant.
   *
   * @eager
   * @example
   * ```ts
   * const port = None<number>();
   * console.log(port.unwrapOr(8080), port);
   * // 8080 None
   * ```
   */
  unwrapOr(fallback: T): T {
    return this.#box ? this.#box.value : fallback;
  }

  /**
   * Gives the value, or calls `factory` for one if there is none. The answer is not stored.
   *
   * @lazy
   * @example
   * ```ts
   * let nextId = 1;
   * const id = None<number>();
   * console.log(id.unwrapOrElse(() => nextId++));
   * console.log(id.unwrapOrElse(() => nextId++));
   * // 1
   * // 2
   * ```
   */
  unwrapOrElse(factory: () => T): T {
    needFunction("unwrapOrElse", factory, { eagerTwin: "unwrapOr" });
    return this.#box ? this.#box.value : factory();
  }

  /**
   * Gives `transform(value)`, or `fallback` if there is no value. The fallback comes first.
   *
   * @eager
   * @example
   * ```ts
   * console.log(Some("kiwi").mapOr(0, (name) => name.length));
   * console.log(None<string>().mapOr(0, (name) => name.length));
   * // 4
   * // 0
   * ```
   */
  mapOr<U>(fallback: U, transform: (value: T) => U): U {
    needCallback("mapOr", transform, "mapOr(fallback, (value) => …)");
    return this.#box ? transform(this.#box.value) : fallback;
  }

  /**
   * Gives `transform(value)`, or `factory()` if there is no value. Exactly one of them runs.
   *
   * @lazy
   * @example
   * ```ts
   * const guest = () => "Hello, guest";
   * const member = (name: string) => `Hello, ${name}`;
   * console.log(None<string>().mapOrElse(guest, member));
   * // Hello, guest
   * ```
   */
  mapOrElse<U>(factory: () => U, transform: (value: T) => U): U {
    needFunction("mapOrElse", factory, { eagerTwin: "mapOr" });
    needCallback("mapOrElse", transform, "mapOrElse(() => …, (value) => …)");
    return this.#box ? transform(this.#box.value) : factory();
  }

  // --- Filling and emptying ---

  /**
   * Stores `value` if the Option is empty, then gives the value it holds.
   * Like any argument, `value` is evaluated before every call, needed or not.
   *
   * @eager
   * @changes Fills an empty Option
   * @example
   * ```ts
   * const basket = None<string>();
   * console.log(basket.getOrInsert("apple"), basket);
   * console.log(basket.getOrInsert("lemon"), basket);
   * // apple Some("apple")
   * // apple Some("apple")
   * ```
   */
  getOrInsert(value: T): T {
    return this.#box ? this.#box.value : this.#fill("getOrInsert", value);
  }

  /**
   * Calls `factory` and stores its answer if the Option is empty, then gives the value it holds.
   * If `factory` throws, the Option stays empty and the next call tries again.
   *
   * @lazy
   * @changes Fills an empty Option
   * @throws An Error that says "re-entrant", if `factory` tries to fill this same Option.
   * @example
   * ```ts
   * const logIn = () => {
   *   console.log("logging in");
   *   return "token-1";
   * };
   * const token = None<string>();
   * console.log(token.getOrInsertWith(logIn));
   * console.log(token.getOrInsertWith(logIn));
   * // logging in
   * // token-1
   * // token-1
   * ```
   */
  getOrInsertWith(factory: () => T): T {
    needFunction("getOrInsertWith", factory, { eagerTwin: "getOrInsert" });
    if (this.#box) return this.#box.value;
    this.#refuseReentry("getOrInsertWith");
    this.#factoryRunning = true;
    try {
      this.#box = { value: factory() };
    } finally {
      this.#factoryRunning = false;
    }
    return this.#box.value;
  }

  /**
   * Stores `value`, dropping any value already there, and gives `value` back.
   *
   * @changes Fills the Option, empty or not
   * @example
   * ```ts
   * const basket = Some("apple");
   * console.log(basket.insert("lemon"), basket);
   * // lemon Some("lemon")
   * ```
   */
  insert(value: T): T {
    return this.#fill("insert", value);
  }

  /**
   * Stores `value`, and gives what was there before as a new Option.
   *
   * @changes Fills the Option, empty or not
   * @example
   * ```ts
   * const basket = Some("apple");
   * console.log(basket.replace("lemon"), basket);
   * // Some("apple") Some("lemon")
   * ```
   */
  replace(value: T): Option<T> {
    const before = this.#copy();
    this.#fill("replace", value);
    return before;
  }

  /**
   * Moves the value, if there is one, out into a new Option.
   *
   * @changes Empties the Option
   * @example
   * ```ts
   * const basket = Some("apple");
   * console.log(basket.take(), basket);
   * // Some("apple") None
   * ```
   */
  take(): Option<T> {
    const before = this.#copy();
    this.#box = undefined;
    return before;
  }

  /**
   * Moves the value out into a new Option if it passes `test`. Otherwise gives `None`.
   *
   * @changes Empties the Option if its value passes
   * @example
   * ```ts
   * const age = Some(90);
   * console.log(age.takeIf((seconds) => seconds > 300), age);
   * console.log(age.takeIf((seconds) => seconds > 60), age);
   * // None Some(90)
   * // Some(90) None
   * ```
   */
  takeIf(test: (value: T) => boolean): Option<T> {
    needCallback("takeIf", test);
    return this.#box && answerOf("takeIf", test(this.#box.value)) ? this.take() : None();
  }

  // --- Looking inside ---

  /**
   * Whether there is a value, however falsy.
   *
   * @example
   * ```ts
   * console.log(Some(0).isSome(), None().isSome());
   * // true false
   * ```
   */
  isSome(): boolean {
    return this.#box !== undefined;
  }

  /**
   * Whether there is a value and it passes `test`.
   *
   * @example
   * ```ts
   * console.log(Some(3).isSomeAnd((stock) => stock > 0));
   * console.log(None<number>().isSomeAnd((stock) => stock > 0));
   * // true
   * // false
   * ```
   */
  isSomeAnd(test: (value: T) => boolean): boolean {
    needCallback("isSomeAnd", test);
    return this.#box ? answerOf("isSomeAnd", test(this.#box.value)) : false;
  }

  /**
   * Whether the Option is empty.
   *
   * @example
   * ```ts
   * console.log(None().isNone(), Some(undefined).isNone());
   * // true false
   * ```
   */
  isNone(): boolean {
    return this.#box === undefined;
  }

  /**
   * Whether the Option is empty or its value passes `test`.
   *
   * @example
   * ```ts
   * console.log(None<number>().isNoneOr((limit) => limit > 5));
   * console.log(Some(3).isNoneOr((limit) => limit > 5));
   * // true
   * // false
   * ```
   */
  isNoneOr(test: (value: T) => boolean): boolean {
    needCallback("isNoneOr", test);
    return this.#box ? answerOf("isNoneOr", test(this.#box.value)) : true;
  }

  /**
   * Gives the value, where its absence would be a bug. Say in `message` why it should be there.
   *
   * @throws An Error with `message`, if the Option is empty.
   * @example
   * ```ts
   * console.log(Some(8080).expect("the port is set at start-up"));
   * // 8080
   * ```
   */
  expect(message: string): T {
    if (typeof message !== "string") {
      throw misuse("expect() takes a message", message, 'Write expect("why it is there").');
    }
    if (!this.#box) throw new Error(message);
    return this.#box.value;
  }

  /**
   * Gives the value, where its absence would be a bug.
   *
   * @throws An Error, if the Option is empty.
   * @example
   * ```ts
   * console.log(Some("kiwi").unwrap());
   * // kiwi
   * ```
   */
  unwrap(): T {
    if (!this.#box) throw new Error("unwrap() was called on None. For a default, use unwrapOr().");
    return this.#box.value;
  }

  // --- Transforming ---

  /**
   * Gives `Some(transform(value))`, or `None` if there is no value.
   *
   * @example
   * ```ts
   * console.log(Some("kiwi").map((name) => name.length));
   * // Some(4)
   * ```
   */
  map<U>(transform: (value: T) => U): Option<U> {
    needCallback("map", transform);
    return this.#box ? Some(transform(this.#box.value)) : None();
  }

  /**
   * Shows the value, if there is one, to `look`, and passes it on in a new Option.
   *
   * @example
   * ```ts
   * const report = (name: string) => console.log("saw", name);
   * console.log(Some("kiwi").inspect(report));
   * // saw kiwi
   * // Some("kiwi")
   * ```
   */
  inspect(look: (value: T) => void): Option<T> {
    needCallback("inspect", look);
    const copy = this.#copy();
    if (this.#box) look(this.#box.value);
    return copy;
  }

  /**
   * Gives the value in a new Option if it passes `test`, and otherwise `None`.
   *
   * @example
   * ```ts
   * console.log(Some("").filter((name) => name !== ""));
   * // None
   * ```
   */
  filter(test: (value: T) => boolean): Option<T> {
    needCallback("filter", test);
    const box = this.#box;
    return box && answerOf("filter", test(box.value)) ? Some(box.value) : None();
  }

  /**
   * Removes one level of nesting from an Option of an Option.
   *
   * @example
   * ```ts
   * console.log(Some(Some("kiwi")).flatten(), Some(None()).flatten());
   * // Some("kiwi") None
   * ```
   */
  flatten<U>(this: Option<Option<U>>): Option<U> {
    if (!this.#box) return None();
    const inner = this.#box.value;
    if (inner instanceof Option) return inner.#copy();
    throw misuse("flatten() needs an Option inside", inner, "It is flat already: drop the call.");
  }

  // --- Combining ---

  /**
   * Gives `other`'s value in a new Option if this one has a value too, and otherwise `None`.
   *
   * @eager
   * @example
   * ```ts
   * console.log(Some(1).and(Some("kiwi")), None().and(Some("kiwi")));
   * // Some("kiwi") None
   * ```
   */
  and<U>(other: Option<U>): Option<U> {
    needOption("and", other, { lazyTwin: "andThen" });
    return this.#box ? other.#copy() : None();
  }

  /**
   * Hands the value, if there is one, to a `next` step that may itself find nothing.
   *
   * @lazy
   * @example
   * ```ts
   * const initial = (name: string) => Option.fromNullable(name[0]);
   * console.log(Some("kiwi").andThen(initial));
   * console.log(Some("").andThen(initial));
   * // Some("k")
   * // None
   * ```
   */
  andThen<U>(next: (value: T) => Option<U>): Option<U> {
    needFunction("andThen", next, { eagerTwin: "and" });
    return this.#box ? returnedOption("andThen", next(this.#box.value)).#copy() : None();
  }

  /**
   * Gives the value in a new Option if exactly one of the two has one, and otherwise `None`.
   *
   * @example
   * ```ts
   * console.log(Some(1).xor(None()), Some(1).xor(Some(2)));
   * // Some(1) None
   * ```
   */
  xor(other: Option<T>): Option<T> {
    needOption("xor", other);
    if (this.#box && other.#box) return None();
    return this.#box ? this.#copy() : other.#copy();
  }

  /**
   * Gives both values as a pair, or `None` if either is missing.
   *
   * @example
   * ```ts
   * console.log(Some(3).zip(Some(4)), Some(3).zip(None()));
   * // Some([ 3, 4 ]) None
   * ```
   */
  zip<U>(other: Option<U>): Option<[T, U]> {
    needOption("zip", other);
    return this.#box && other.#box ? Some([this.#box.value, other.#box.value]) : None();
  }

  /**
   * Splits an Option of a pair into a pair of Options.
   *
   * @example
   * ```ts
   * const [name, stock] = Some<[string, number]>(["kiwi", 3]).unzip();
   * console.log(name, stock);
   * // Some("kiwi") Some(3)
   * ```
   */
  unzip<A, B>(this: Option<readonly [A, B]>): [Option<A>, Option<B>] {
    if (!this.#box) return [None(), None()];
    const pair = this.#box.value;
    if (Array.isArray(pair) && pair.length === 2) return [Some(pair[0]), Some(pair[1])];
    throw misuse("unzip() needs a pair inside", pair, "Make one with zip() or Some([a, b]).");
  }

  // --- Converting ---

  /**
   * Gives `None` for `null` and `undefined`, and `Some` for all else: `0`, `""` and `false` too.
   *
   * @example
   * ```ts
   * console.log(Option.fromNullable(0), Option.fromNullable(null));
   * // Some(0) None
   * ```
   */
  static fromNullable<T>(value: T | null | undefined): Option<NonNullable<T>> {
    return value === null || value === undefined ? None() : Some(value);
  }

  /**
   * Yields the value, if there is one, so `for…of` and spreading work.
   *
   * @example
   * ```ts
   * console.log([...Some(1), ...None(), ...Some(3)]);
   * // [ 1, 3 ]
   * ```
   */
  *[Symbol.iterator](): IterableIterator<T> {
    if (this.#box) yield this.#box.value;
  }

  /**
   * Gives `Some("kiwi")` or `None` as text.
   *
   * @example
   * ```ts
   * console.log(`${Some("kiwi")} and ${None()}`);
   * // Some("kiwi") and None
   * ```
   */
  toString(): string {
    return this.#print(print);
  }

  // What console.log calls, in Node and on this site.
  [Symbol.for("nodejs.util.inspect.custom")](
    depth: number | null,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    return this.#print((value) => {
      if (depth !== null && depth < 0) return "…";
      if (typeof value === "string") return print(value);
      return inspect(value, { ...options, depth: depth === null ? null : depth - 1 });
    });
  }

  #print(printValue: (value: T) => string): string {
    const box = this.#box;
    return box ? unlessCircular(this, () => `Some(${printValue(box.value)})`) : "None";
  }

  #copy(): Option<T> {
    return this.#box ? Some(this.#box.value) : None();
  }

  #fill(method: string, value: T): T {
    this.#refuseReentry(method);
    this.#box = { value };
    return value;
  }

  // Rust refuses this when it compiles. Allowed, it would recurse for ever or lose a value.
  #refuseReentry(method: string): void {
    if (!this.#factoryRunning) return;
    throw new Error(
      `${method}() is re-entrant here: it would fill an Option whose factory is still running. ` +
        "A factory must return its value without filling the same Option.",
    );
  }
}

/**
 * Makes an Option that holds `value`. Any value counts, even `undefined`.
 *
 * @example
 * ```ts
 * console.log(Some("kiwi"), Some(0), Some(undefined));
 * // Some("kiwi") Some(0) Some(undefined)
 * ```
 */
export function Some<T>(value: T): Option<T> {
  return new Option(value);
}

/**
 * Makes an empty Option. It is a call because each one is a slot of its own, which may be filled.
 * Where nothing else says what it will hold, name the type: `None<number>()`.
 *
 * @example
 * ```ts
 * const first = None<number>();
 * const second = None<number>();
 * first.getOrInsert(1);
 * console.log(first, second);
 * // Some(1) None
 * ```
 */
export function None<T = never>(): Option<T> {
  return new Option<T>();
}

// Code with type errors still runs, so the methods check what they are given. They do it on
// Some and None alike: a mistake should not wait for the day the fallback is needed.

function needOption(method: string, given: unknown, hint?: { lazyTwin: string }): void {
  if (given instanceof Option) return;
  const isFactory = typeof given === "function" && given !== None;
  const fix = hint && isFactory ? `Call it, or pass it to ${hint.lazyTwin}().` : howToWrap(given);
  throw misuse(`${method}() takes an Option`, given, fix);
}

function needFunction(method: string, given: unknown, hint: { eagerTwin: string }): void {
  if (typeof given === "function") return;
  const fix = `Write ${method}(() => …), or use ${hint.eagerTwin}() for what you already have.`;
  throw misuse(`${method}() takes a function`, given, fix);
}

function needCallback(method: string, given: unknown, usage?: string): void {
  if (typeof given === "function") return;
  const fix = `Write ${usage ?? `${method}((value) => …)`}.`;
  throw misuse(`${method}() takes a function`, given, fix);
}

// A promise is truthy whatever it will settle to, so it would pass every test.
function answerOf(method: string, result: unknown): boolean {
  if (!(result instanceof Promise)) return Boolean(result);
  const fix = "Await what the test needs first, and pass a function that is not async.";
  throw misuse(`${method}() needs its function to return true or false`, result, fix);
}

function returnedOption<T>(method: string, result: Option<T>): Option<T> {
  if (result instanceof Option) return result;
  const fix = result === undefined ? "Return Some(…) or None()." : howToWrap(result);
  throw misuse(`${method}() needs its function to return an Option`, result, fix);
}

function howToWrap(given: unknown): string {
  if (given === None) return "Call it: None().";
  if (typeof given === "function") return "Call it first.";
  if (given === null || given === undefined) return "Write None(), or Option.fromNullable(…).";
  if (given instanceof Promise) return "Await it first, or hold the promise in Some(…).";
  return "Wrap it in Some(…).";
}

function misuse(rule: string, given: unknown, fix: string): TypeError {
  return new TypeError(`${rule}, but got ${kindOf(given)}. ${fix}`);
}

function kindOf(given: unknown): string {
  if (given === null || given === undefined) return String(given);
  if (given === None) return "the function None";
  if (given instanceof Option) return "an Option";
  if (given instanceof Promise) return "a promise";
  if (Array.isArray(given)) return `an array of ${given.length}`;
  return typeof given === "object" ? "an object" : `a ${typeof given}`;
}
