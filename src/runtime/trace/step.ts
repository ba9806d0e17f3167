import { Option } from "../../option/index.ts";
import { countHiddenStep, emit, reserve } from "../channel.ts";
import type { EventOf, Fate, Method } from "../../protocol/events.ts";
import { fillsSlot, isLazy } from "../../protocol/methods.ts";
import { isProxy } from "../proxies.ts";
import { cause } from "./cause.ts";
import { isObject, preview } from "./preview.ts";
import { isFull, numberOf, stateOf, type Slot } from "./slots.ts";

type Outcome = Omit<EventOf<"finish">, "type" | "id" | "fate" | "after" | "called">;

/** One evaluation of a default, from before its fallback until its result. */
export class StepInProgress {
  /** Absent past the limit, where a step is only counted and no value is printed. */
  readonly #id = reserve("traceSteps");
  readonly #parent = cause.step;
  readonly #logsBefore = cause.logs;
  readonly #site: number;
  readonly #method: Method;
  readonly #lazy: boolean;
  readonly #slot: Slot;
  #costly: boolean;
  #wasFull = false;
  #evaluated = false;
  #called = false;
  #fallback: string | undefined;

  constructor(site: number, method: Method, slot: Slot, costly: boolean) {
    this.#site = site;
    this.#method = method;
    this.#lazy = isLazy(method);
    this.#slot = slot;
    this.#costly = costly;
    if (this.#id !== undefined)
      emit({ type: "begin", id: this.#id, parent: this.#parent, site, method });
    this.#look();
  }

  /** The step that work done now belongs to. Later arguments are no part of the fallback. */
  get cause(): number | undefined {
    return this.#evaluated ? this.#parent : (this.#id ?? this.#parent);
  }

  spend(): void {
    this.#costly = true;
  }

  /** The fallback argument is now a value, or a function that has yet to be called. */
  evaluated(): void {
    if (this.#evaluated) return;
    this.#evaluated = true;
    this.#costly ||= cause.logs > this.#logsBefore;
  }

  /** Makes the method's call. */
  call(method: (...args: unknown[]) => unknown, args: unknown[]): unknown {
    this.#called = true;
    const slot = this.#slot;
    const fallback = args[slot.kind === "entry" ? 1 : 0];
    if (slot.kind === "entry") slot.key = args[0];
    // Evaluating the arguments may have filled or emptied the slot.
    this.#look();
    if (!this.#lazy && this.#id !== undefined) this.#fallback = preview(fallback);

    const outer = cause.step;
    if (this.#lazy && !this.#wasFull) cause.step = this.#id ?? outer;
    let result: unknown;
    try {
      result = Reflect.apply(method, slot.owner, args);
    } catch (error) {
      // `mapOr` also calls a second function, whose throw is no fault of the fallback.
      const wellFormed = !this.#lazy || typeof fallback === "function";
      this.threw([error], this.#method.startsWith("mapOr") && this.#wasFull && wellFormed);
      throw error;
    } finally {
      cause.step = outer;
    }
    this.returned(result);
    return result;
  }

  returned(result: unknown): void {
    const fate = this.#wasFull ? this.#discarded() : "used";
    if (this.#id === undefined) return countHiddenStep(this.#site, fate);
    const stored = fate === "used" && fillsSlot(this.#method);
    if (stored) this.#slot.operand = result;
    const text = preview(result);
    const isNewOption =
      this.#method.startsWith("or") &&
      isObject(result) &&
      !isProxy(result) &&
      result instanceof Option;
    this.#finish(this.#id, fate, {
      stored,
      result: text,
      fallback: fate === "used" ? text : this.#fallback,
      resultSlot: isNewOption ? numberOf(result) : undefined,
    });
  }

  /** `error` is empty where the program's `catch` does not name it. */
  threw(error: [unknown] | [], blameless = this.#evaluated): void {
    const fate = blameless ? this.#discarded() : "threw";
    if (this.#id === undefined) return countHiddenStep(this.#site, fate);
    const thrown = error.length > 0 ? preview(error[0]) : undefined;
    this.#finish(this.#id, fate, { stored: false, fallback: this.#fallback, thrown });
  }

  #look(): void {
    const slot = this.#slot;
    this.#wasFull = isFull(slot);
    if (this.#id === undefined) return;
    const key = slot.kind === "entry" ? preview(slot.key) : undefined;
    emit({
      type: "slot",
      id: this.#id,
      slot: numberOf(slot.owner, slot.key),
      key,
      before: stateOf(slot),
    });
  }

  #discarded(): Fate {
    if (this.#lazy) return "skipped";
    return this.#costly ? "wasted" : "unused";
  }

  #finish(id: number, fate: Fate, outcome: Outcome): void {
    emit({
      type: "finish",
      id,
      fate,
      called: this.#called,
      after: stateOf(this.#slot),
      ...outcome,
    });
  }
}
