import type { EventOf, Fate, Method } from "../protocol/events.ts";
import {
  DEFAULT,
  fillsSlot,
  givesOption,
  isLazy,
  isOperator,
  traitsOf,
} from "../protocol/methods.ts";
import type { Places } from "../protocol/program.ts";
import { withBuiltIns } from "../runtime-core/built-ins.ts";
import { countHiddenSteps, emit, reserve } from "../runtime-core/channel.ts";
import { apply, type AnyMethod } from "../runtime-core/patch.ts";
import { cause, newOrigin, type Origin } from "./cause.ts";
import { noteNeedlessError } from "./errors.ts";
import { noteStored, type FollowedValue } from "./followed-value.ts";
import { holdsValue, isOption, preview } from "./preview.ts";
import { noteResult } from "./slips.ts";
import { isEntry, isFull, isPresent, numberOf, stateOf, UNSEEN, type Slot } from "./slots.ts";

/** A followed value that a fallback is, as an argument, or that its lazy code would give. */
export interface Carrying {
  value: FollowedValue;
  as: "value" | "factory" | "result";
}

/** One evaluation of a default, from before its fallback until its result. */
export class StepInProgress {
  /** Absent past the limit, where a step is only counted and no value is printed. */
  readonly #id = reserve("traceSteps");
  readonly #own = newOrigin(this.#id);
  readonly #places: Places;
  readonly #site: number;
  readonly #method: Method;
  readonly #slot: Slot;
  readonly #carrying: Carrying | undefined;
  #worked: boolean;
  #wasFull = false;
  /** Whether the argument is a value by now, or a function that has yet to be called. */
  #evaluated = false;
  #called = false;
  /** Whether the method was given the kind of fallback that it takes. */
  #hasFallback = false;
  /** Whether the fallback's own code is running, so that a throw is its throw. */
  #running = true;
  #fallback: string | undefined;
  #overwrote: string | undefined;

  constructor(places: Places, site: number, method: Method, slot: Slot, carrying?: Carrying) {
    this.#places = places;
    this.#site = site;
    this.#method = method;
    this.#slot = slot;
    this.#carrying = carrying;
    this.#worked = places.sites[site]?.works === true;
    if (this.#id !== undefined)
      emit({ type: "begin", id: this.#id, parent: cause.origin?.id, site, method });
    this.#look();
  }

  /** What work done now belongs to. Later arguments are no part of the fallback. */
  get origin(): Origin | undefined {
    return this.#evaluated ? this.#own.outer : this.#own;
  }

  spend(): void {
    if (!this.#evaluated) this.#worked = true;
  }

  evaluated(): void {
    if (this.#evaluated) return;
    this.#evaluated = true;
    this.#running = false;
    this.#worked ||= this.#own.printed || this.#own.ranGetter;
  }

  /** The right side of `??=` or `||=` has given its value, and the target holds `current` by now. */
  gave(value: unknown, current: unknown): void {
    this.#running = false;
    this.#fallback = this.#preview(value);
    if (isPresent(this.#slot.kind, current)) this.#overwrote = this.#preview(current);
  }

  /** Just before the method's call, which the caller makes itself so as to spare the stack. */
  calling(args: unknown[]): void {
    const slot = this.#slot;
    const position = isEntry(slot.kind) ? 1 : 0;
    const given = args[position];
    const isFactory = isLazy(this.#method) && typeof given === "function";
    if (position === 1) slot.key = args[0];
    this.#called = true;
    // Evaluating the arguments may have filled or emptied the slot.
    this.#look(isLazy(this.#method) && !isFactory ? this.#preview(given) : undefined);
    if (!isLazy(this.#method)) this.#fallback = this.#preview(given);
    else if (isFactory && !this.#wasFull) args[position] = this.#watched(given as AnyMethod);
    this.#hasFallback = isFactory || !isLazy(this.#method);
  }

  /** The method's call threw. */
  failed(error: unknown): void {
    // `mapOr` also calls a second function, whose throw is no fault of the fallback.
    const isMap = traitsOf(this.#method).gives === "mapped" && this.#hasFallback;
    this.#endInError(isMap && this.#wasFull ? this.#discarded() : "threw", error);
  }

  returned(result: unknown): void {
    const method = this.#method;
    const slot = this.#slot;
    const used = !this.#wasFull;
    const stored = used && fillsSlot(method);
    const gaveOption = givesOption(method) && isOption(result);
    const empty =
      used &&
      (gaveOption ? !holdsValue(result) : isOperator(method) && !isPresent(slot.kind, result));
    if (stored) noteStored(result);
    if (stored || method === DEFAULT) slot.operand = result;
    const slip = this.#places.sites[this.#site]?.slip;
    if (slip !== undefined) noteResult(this.#places.slips, slip, result, used);

    const fate = used ? "used" : this.#discarded();
    if (!this.#settle(fate, empty)) return;
    this.#report(fate, empty, () => {
      const text = result === UNSEEN ? "…" : preview(result);
      const resultSlot = gaveOption ? numberOf(result) : undefined;
      return {
        stored,
        result: text,
        fallback: used ? text : this.#fallback,
        resultSlot,
        overwrote: this.#overwrote,
      };
    });
  }

  /** Something threw between the start of the fallback and the call or the assignment's end. */
  threw(error: unknown): void {
    if (this.#running && this.#wasFull && this.#id !== undefined)
      noteNeedlessError(error, this.#id);
    if (this.#running) return this.#endInError("threw", error);
    // An assignment fails after its fallback is used. A later argument throws before any is needed.
    this.#endInError(isOperator(this.#method) ? "used" : this.#discarded(), error);
  }

  /** Recursion passes through the function that this gives, so it does as little as it can itself. */
  #watched(factory: AnyMethod): AnyMethod {
    return (...keys: unknown[]) => {
      const outer = cause.origin;
      cause.origin = this.#own;
      this.#running = true;
      try {
        return this.#factoryReturned(apply(factory, undefined, keys));
      } finally {
        cause.origin = outer;
      }
    };
  }

  #factoryReturned(value: unknown): unknown {
    this.#running = false;
    this.#fallback = this.#preview(value);
    // A Map lets its factory fill the entry, and then replaces what it put there.
    if (this.#id !== undefined && isEntry(this.#slot.kind) && isFull(this.#slot))
      this.#overwrote = withBuiltIns(() => stateOf(this.#slot).text);
    return value;
  }

  #endInError(fate: Fate, error: unknown): void {
    // The throw may be the value's doing, so it counts as read.
    this.#carrying?.value.read();
    const refused = !this.#running && (this.#called ? fate === "threw" : fate === "used");
    if (this.#settle(fate, false))
      this.#report(fate, false, () => ({
        refused,
        fallback: this.#fallback,
        thrown: preview(error),
      }));
  }

  #preview(value: unknown): string | undefined {
    return this.#id === undefined ? undefined : withBuiltIns(() => preview(value));
  }

  #look(given?: string): void {
    const id = this.#id;
    const slot = this.#slot;
    this.#wasFull = isFull(slot);
    if (id === undefined) return;
    withBuiltIns(() => {
      const key = isEntry(slot.kind) ? preview(slot.key) : undefined;
      emit({
        type: "slot",
        id,
        slot: numberOf(slot.owner, slot.key),
        key,
        before: stateOf(slot),
        calling: this.#called,
        given,
      });
    });
  }

  #discarded(): Fate {
    if (this.#worked) return "wasted";
    return isLazy(this.#method) ? "skipped" : "unused";
  }

  /** Tells a followed value what became of it, and counts a hidden step. Says whether this one is kept. */
  #settle(fate: Fate, empty: boolean): boolean {
    const id = this.#id;
    if (this.#carrying) {
      const { value, as } = this.#carrying;
      // A call that only made a factory counts as work only if it printed.
      const isSuspect =
        (fate === "unused" || fate === "skipped") && (as !== "factory" || value.origin.printed);
      if (isSuspect) value.discardedBy(this.#site, id, fate);
      else value.read();
    }
    if (id === undefined) countHiddenSteps(this.#site, empty ? "empty" : fate);
    return id !== undefined;
  }

  #report(fate: Fate, empty: boolean, details: () => Partial<EventOf<"finish">>): void {
    const id = this.#id as number;
    withBuiltIns(() =>
      emit({
        type: "finish",
        id,
        fate,
        empty,
        stored: false,
        refused: false,
        after: stateOf(this.#slot),
        ...details(),
      }),
    );
  }
}
