export const FATES = ["used", "wasted", "unused", "skipped", "threw"] as const;

/**
 * What the reader sees, in the order a summary lists them. `empty` is a fallback that was used
 * and had no value either.
 */
export const OUTCOMES = ["used", "empty", "wasted", "unused", "skipped", "threw"] as const;

/** The default of a parameter or a destructured name. */
export const DEFAULT = "=";

interface Traits {
  /** What has it as a method. An operator is syntax, so nothing does. A WeakMap has a Map's. */
  on: readonly ("option" | "map")[];
  /** Whether its fallback is evaluated only when it is needed. */
  lazy: boolean;
  /** Whether a fallback that it uses is stored in its receiver. */
  fills: boolean;
  /** A `mapped` value is what a second function makes of the value that is there. */
  gives: "option" | "value" | "mapped";
  /** Which values an operator takes for missing. */
  missing?: "nullish" | "falsy" | "undefined";
}

/** Every way of giving a default that the trace follows. */
const TRAITS = {
  or: { on: ["option"], lazy: false, fills: false, gives: "option" },
  orElse: { on: ["option"], lazy: true, fills: false, gives: "option" },
  unwrapOr: { on: ["option"], lazy: false, fills: false, gives: "value" },
  unwrapOrElse: { on: ["option"], lazy: true, fills: false, gives: "value" },
  mapOr: { on: ["option"], lazy: false, fills: false, gives: "mapped" },
  mapOrElse: { on: ["option"], lazy: true, fills: false, gives: "mapped" },
  getOrInsert: { on: ["option", "map"], lazy: false, fills: true, gives: "value" },
  getOrInsertWith: { on: ["option"], lazy: true, fills: true, gives: "value" },
  getOrInsertComputed: { on: ["map"], lazy: true, fills: true, gives: "value" },
  "??": { on: [], lazy: true, fills: false, gives: "value", missing: "nullish" },
  "??=": { on: [], lazy: true, fills: true, gives: "value", missing: "nullish" },
  "||": { on: [], lazy: true, fills: false, gives: "value", missing: "falsy" },
  "||=": { on: [], lazy: true, fills: true, gives: "value", missing: "falsy" },
  [DEFAULT]: { on: [], lazy: true, fills: false, gives: "value", missing: "undefined" },
} as const satisfies Record<string, Traits>;

export type Method = keyof typeof TRAITS;

export const METHODS = Object.keys(TRAITS) as Method[];

export function methodsOn(receiver: Traits["on"][number]): Method[] {
  return METHODS.filter((method) => traitsOf(method).on.includes(receiver));
}

/** The method of that name, if there is one. */
export function asMethod(name: unknown): Method | undefined {
  return METHODS.find((method) => method === name);
}

/** The lazy method that does what an eager one does. */
export function lazyTwinOf(method: Method, receiver: Traits["on"][number]): Method | undefined {
  const { fills, gives } = traitsOf(method);
  return methodsOn(receiver).find((other) => {
    const traits = traitsOf(other);
    return traits.lazy && traits.fills === fills && traits.gives === gives;
  });
}

// The rest run inside the reader's program, so they call no built-in that it could have replaced.

export function traitsOf(method: Method): Traits {
  return TRAITS[method];
}

export function isLazy(method: Method): boolean {
  return TRAITS[method].lazy;
}

/** Whether it is syntax, and so has no call and takes no factory. */
export function isOperator(method: Method): boolean {
  return TRAITS[method].on.length === 0;
}

export function fillsSlot(method: Method): boolean {
  return TRAITS[method].fills;
}

export function givesOption(method: Method): boolean {
  return TRAITS[method].gives === "option";
}
