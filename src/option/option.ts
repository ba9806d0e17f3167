import { print, unlessCircular } from "./print.ts";

/**
 * A container that holds one value (`Some`) or is empty (`None`), modelled on Rust's `Option`.
 *
 * A method that returns an Option always returns a new one, so emptying or filling the
 * result never changes the Options it came from.
 */
export class Option<T> {
  // There is a value if there is a box, whatever it holds. So 0, "" and undefined can be held.
  #box: { value: T } | undefined;
  #factoryRunning = false;

  /** Write `Some(value)` or `None()` instead: they say which you mean. */
  constructor(...contents: [] | [value: T]) {
    this.#box = contents.length === 0 ? undefined : { value: contents[0] };
  }

  // --- Falling back ---

  /**
   * Returns a new Option with this Option's value, or with the value of `other` if this Option is
   * empty. Like any argument, `other` is evaluated before the call, even if it is not needed.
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
   * Returns a new Option with this Option's value. If this Option is empty, it calls the function
   * `factory` and returns a copy of the Option that `factory` returns. Nothing is stored, so an
   * empty Option calls `factory` every time.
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
   * Returns the value, or `fallback` if the Option is empty. Use it when the fallback is a constant.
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
   * Returns the value. If the Option is empty, it calls the function `factory` and returns the
   * result, without storing it.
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
   * Returns `transform(value)`, or `fallback` if the Option is empty. Note that the fallback is the
   * first argument.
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
   * Returns `transform(value)`, or `factory()` if the Option is empty. Only one of the two
   * functions is called.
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
   * Stores `value` if the Option is empty, and then returns the value in the Option.
   * Like any argument, `value` is evaluated before every call, even if it is not needed.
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
   * Returns the value. If the Option is empty, it first calls the function `factory` and stores the
   * result. Use it for lazy initialisation.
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
   * Stores `value`, overwriting any value that is already there, and returns `value`.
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
   * Stores `value`, and returns `Some` of the old value, or `None` if the Option was empty.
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
   * Empties the Option. Returns `Some` of its old value, or `None` if it was already empty.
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
   * If the Option has a value and `test(value)` is true, it empties the Option and returns the
   * value in a new Option. Otherwise it changes nothing and returns `None`.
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
   * Returns `true` if the Option has a value, even a falsy value such as `0`.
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
   * Returns `true` if the Option has a value and `test(value)` is true.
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
   * Returns `true` if the Option is empty.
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
   * Returns `true` if the Option is empty, or if `test(value)` is true.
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
   * Returns the value. Use it when an empty Option would be a bug, and say in `message` why you
   * expect a value.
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
   * Returns the value. Use it only when you are sure that the Option is not empty.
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
   * Returns `Some(transform(value))`, or `None` if the Option is empty.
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
   * Calls `look(value)` if the Option has a value, and returns a copy of the Option. Use it for a
   * side effect such as logging.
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
   * Returns `Some(value)` if the Option has a value and `test(value)` is true, and otherwise `None`.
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
   * Removes one level of nesting from an Option that holds another Option.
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
   * Returns a copy of `other` if this Option has a value, and otherwise `None`.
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
   * Calls `next(value)` and returns a copy of the Option that `next` returns. If this Option is
   * empty, it returns `None` without calling `next`. Use it to chain steps that can each fail.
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
   * If exactly one of the two Options has a value, it returns that value in a new Option.
   * Otherwise it returns `None`.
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
   * Returns an Option that holds both values as a pair, or `None` if either Option is empty.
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
   * Splits an Option that holds a pair into two Options. If the Option is empty, both are `None`.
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
   * Returns `None` for `null` and `undefined`, and `Some(value)` for every other value, including
   * `0`, `""` and `false`.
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
   * Lets you use an Option with `for…of` and the spread syntax, as a list of zero or one values.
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
   * Returns the Option as text, such as `Some("kiwi")` or `None`.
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

  // Without this check, a re-entrant call would recurse for ever or lose a value.
  #refuseReentry(method: string): void {
    if (!this.#factoryRunning) return;
    throw new Error(
      `${method}() is re-entrant here: it would fill an Option whose callback is still running. ` +
        "A callback must return its value without filling the same Option.",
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
 * Makes an empty Option. `None` is a function, not a constant, because an empty Option can be
 * filled later, so each one has to be a separate object. If TypeScript cannot infer what the
 * Option will hold, name the type: `None<number>()`.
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
