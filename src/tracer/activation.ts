import { traitsOf, type Method } from "../protocol/methods.ts";
import type { Holder, Module } from "../protocol/program.ts";
import { spreadable } from "../runtime-core/built-ins.ts";
import { refuseIfStopped } from "../runtime-core/pulse.ts";
import { cause } from "./cause.ts";
import { defaultStep, noteDefaulted, reportSkipped } from "./defaults.ts";
import { noteError } from "./errors.ts";
import { FollowedValue } from "./followed-value.ts";
import { give } from "./handover.ts";
import { hideProbes } from "./hide-probes.ts";
import { handOver, slotBehind } from "./methods.ts";
import { isObject, peek } from "./preview.ts";
import { tested } from "./slips.ts";
import { StepInProgress, type Carrying } from "./step.ts";

/** A stack, innermost first. No `entry` stands for a method that turned out not to be ours. */
interface Open {
  entry: StepInProgress | FollowedValue | undefined;
  outer: Open | undefined;
}

/**
 * The probes of one call of one function. Steps that are open live here rather than in a
 * global, so `await` and `yield` inside a fallback cannot mix two callers up.
 */
export class Activation {
  readonly #module: Module;
  #open: Open | undefined;
  /** By site. Made on first use, since most calls need none of them. */
  #held: Record<Holder, unknown> | undefined;
  #keys: Record<Holder, unknown> | undefined;
  /** For a receiver with an optional chain: the method after it, and whether it went past its last `?.`. */
  #chains: Record<Holder, { method: string; wentOn: boolean }> | undefined;
  #made: Record<number, FollowedValue> | undefined;
  /** An async function goes on working for the step that called it. */
  readonly #carries: boolean;
  readonly #caller = cause.origin;
  /** The cause to put back on pausing or returning. */
  #outer = cause.origin;
  #paused = false;

  constructor(module: Module, carries: boolean) {
    refuseIfStopped();
    this.#module = module;
    this.#carries = carries;
  }

  get #ownsCause(): boolean {
    return this.#carries || this.#open !== undefined;
  }

  get #step(): StepInProgress | undefined {
    return this.#open?.entry as StepInProgress | undefined;
  }

  #claimCause(): void {
    let open = this.#open;
    while (open && !open.entry) open = open.outer;
    cause.origin = open?.entry ? open.entry.origin : this.#carries ? this.#caller : this.#outer;
  }

  #push(entry: Open["entry"]): void {
    if (!this.#ownsCause) this.#outer = cause.origin;
    this.#open = { entry, outer: this.#open };
    if (entry) cause.origin = entry.origin;
  }

  #pop(): void {
    this.#open = this.#open?.outer;
    this.#claimCause();
  }

  hold<Value>(site: Holder, value: Value): Value {
    return ((this.#held ??= {})[site] = value);
  }

  held(site: Holder): unknown {
    return this.#held?.[site];
  }

  key<Key>(site: Holder, key: Key): Key {
    return ((this.#keys ??= {})[site] = key);
  }

  heldKey(site: number): unknown {
    return this.#keys?.[site];
  }

  /** What the held object has under a key, where looking runs none of the program's code. */
  peek(site: Holder, key: unknown): unknown {
    const owner = this.held(site);
    return isObject(owner) && !isObject(key) ? peek(owner, key as PropertyKey) : undefined;
  }

  /** Before a receiver that has an optional chain, as in `a?.b.or(x)`. */
  startChain(site: Holder, method: string): void {
    (this.#chains ??= {})[site] = { method, wentOn: false };
  }

  /** Sees the value on the left of `?.`. */
  chainLink<Value>(site: Holder, value: Value): Value {
    const chain = this.#chains?.[site];
    if (chain) chain.wentOn = value !== null && value !== undefined;
    return value;
  }

  /** Among the arguments of `f?.()`, which are evaluated only if the chain goes on. */
  chainCall(site: Holder): Iterable<unknown> {
    this.chainLink(site, true);
    return spreadable([]);
  }

  holdChain(site: Holder, _started: void, value: unknown): unknown {
    const chain = this.#chains?.[site];
    // The chain did not short-circuit, so a missing receiver must throw as it would have.
    if (chain?.wentOn && (value === null || value === undefined))
      void (value as never)[chain.method];
    return this.hold(site, value);
  }

  /** Before a method's fallback. Passes on the arguments that came before it. */
  begin(
    site: number,
    keys: unknown[],
    value?: FollowedValue,
    as: Carrying["as"] = "value",
  ): unknown[] {
    const method = this.#module.sites[site]?.method ?? this.heldKey(site);
    const slot = typeof method === "string" && slotBehind(this.held(site), method, keys[0]);
    if (!slot) value?.read();
    this.#push(
      slot
        ? new StepInProgress(this.#module, site, method as Method, slot, value && { value, as })
        : undefined,
    );
    return keys;
  }

  /** Before work that is done only sometimes. */
  spend(): Iterable<unknown> {
    for (let open = this.#open; open; open = open.outer) open.entry?.spend();
    return spreadable([]);
  }

  /** Between the fallback and any later argument. */
  aside(): void {
    this.#step?.evaluated();
    this.#claimCause();
  }

  /** After the last argument, just before the call itself. */
  call(args: unknown[], fallback: unknown[], _aside?: void, others?: unknown[]): Iterable<unknown> {
    const step = this.#step;
    this.#pop();
    step?.evaluated();
    handOver(step);
    if (args.length === 0 && !others) return spreadable(fallback);
    for (let index = 0; index < fallback.length; index++) args[args.length] = fallback[index];
    for (let index = 0; others && index < others.length; index++) args[args.length] = others[index];
    return spreadable(args);
  }

  /** After an operator's left side. */
  test(index: number, operand: unknown, value?: FollowedValue): unknown {
    const site = this.#module.sites[index];
    if (!site || (site.mayBeTest && typeof operand === "boolean")) {
      this.#push(undefined);
      return operand;
    }
    if (site.slip !== undefined) operand = tested(this.#module.slips, site.slip, operand);
    const method = site.method as Method;
    const key =
      this.#keys && index in this.#keys ? this.#keys[index] : (site.receiverName ?? index);
    const slot = {
      kind: traitsOf(method).missing ?? "nullish",
      owner: this.held(index),
      key,
      operand,
    } as const;
    this.#push(
      new StepInProgress(this.#module, index, method, slot, value && { value, as: "result" }),
    );
    return operand;
  }

  /** Just before `??=` or `||=` assigns. */
  gave<Value>(value: Value, current: unknown): Value {
    this.#step?.gave(value, current);
    return value;
  }

  close<Value>(result: Value): Value {
    const step = this.#step;
    this.#pop();
    step?.returned(result);
    return result;
  }

  /** Before the default at `index` in a pattern. Returns what `defaulted` needs. */
  defaulting(
    first: number,
    index: number,
    values: unknown[],
    followed: FollowedValue[],
  ): [number, number] {
    reportSkipped(this.#module, first, index, values, followed);
    this.#push(defaultStep(this.#module, first + index, undefined));
    return [first, index];
  }

  defaulted<Value>(place: [first: number, index: number], value: Value): Value {
    noteDefaulted(place[0], place[1]);
    return this.close(value);
  }

  /** Before an initialiser, an assigned value or an argument whose value is followed. */
  work(site: number, alwaysWorks: boolean): FollowedValue {
    const followed = new FollowedValue(site, alwaysWorks);
    this.#push(followed);
    return followed;
  }

  worked<Value>(followed: FollowedValue, value: Value): Value {
    this.#pop();
    followed.gave(value);
    (this.#made ??= {})[followed.site] = followed;
    return value;
  }

  /** What the work at a site has just made. */
  made(site: number): FollowedValue | undefined {
    return this.#made?.[site];
  }

  /** After the last argument of a call that may reach one of the file's own functions. */
  give(callee: unknown, values: (FollowedValue | undefined)[]): Iterable<unknown> {
    give(callee, values);
    return spreadable([]);
  }

  pause<Value>(value?: Value): Value | undefined {
    this.#paused = true;
    if (this.#ownsCause) cause.origin = this.#outer;
    return value;
  }

  resume<Value>(value?: Value): Value | undefined {
    this.#paused = false;
    this.#outer = cause.origin;
    this.#claimCause();
    return value;
  }

  /** An exception has ended whatever is still open. Gives the error back, to be thrown on. */
  unwind(error: unknown): unknown {
    if (this.#paused) this.resume();
    noteError(error);
    hideProbes(error, this.#module);
    while (this.#open) {
      const { entry } = this.#open;
      this.#pop();
      entry?.threw(error);
    }
    return error;
  }

  /** On entering `finally`: what is still open belongs to a generator that was closed, and has no fate. */
  abandon(): void {
    if (this.#paused) this.resume();
    while (this.#open) this.#pop();
  }

  exit(): void {
    if (!this.#paused && this.#ownsCause) cause.origin = this.#outer;
  }
}

/** A module's own kind of activation, which has the probes that carry their site in their name. */
export function activationsOf(module: Module): (carries: boolean) => Activation {
  class Own extends Activation {
    // Written out, since the one that is implied spreads its arguments with the array iterator.
    constructor(carries: boolean) {
      super(module, carries);
    }
  }
  const probesAt = (
    site: Holder,
  ): Record<string, (this: Activation, first: never, second: never) => unknown> => ({
    hold(value) {
      return this.hold(site, value);
    },
    holdChain(started, value) {
      return this.holdChain(site, started, value);
    },
    chainLink(value) {
      return this.chainLink(site, value);
    },
    key(value) {
      return this.key(site, value);
    },
  });
  for (const name of Object.keys(module.quotes)) {
    const [probe = "", site = ""] = name.split("_");
    Reflect.set(Own.prototype, name, probesAt(site)[probe]);
  }
  return (carries) => new Own(carries);
}
