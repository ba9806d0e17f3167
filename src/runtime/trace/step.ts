import { Option } from "../../option/index.ts";
import { countHiddenStep, emit, reserve } from "../channel.ts";
import type { EventOf, Fate, Method, SlotState } from "../events.ts";
import { fillsSlot, isLazy } from "../methods.ts";
import { isProxy } from "../proxies.ts";
import { cause } from "./cause.ts";
import { isObject, preview } from "./preview.ts";
import { numberOf, satisfies, stateOf, type Slot } from "./slots.ts";

/** A value that may itself be `undefined`, as a list of one or none. */
type Maybe = [unknown] | [];

/** One evaluation of a default, from before its fallback until its result. */
export class Step {
  /** Absent past the limit, where a step is only counted and no value is looked at. */
  readonly id = reserve("traceSteps");
  readonly parent = cause.step;
  readonly site: number;
  readonly method: Method;
  costly: boolean;
  /** Whether the slot was full when the default was asked for. */
  wasFull = false;
  #slot: Slot;
  #logsBefore = cause.logs;
  #evaluated = false;
  #fallback: string | undefined;

  constructor(site: number, method: Method, slot: Slot, costly: boolean) {
    this.site = site;
    this.method = method;
    this.costly = costly;
    this.#slot = slot;
    if (this.id !== undefined)
      emit({ type: "begin", id: this.id, parent: this.parent, site, method });
    this.look(slot);
  }

  /** The step that work done now belongs to. Later arguments are no part of the fallback. */
  get cause(): number | undefined {
    return this.#evaluated && (this.wasFull || !isLazy(this.method))
      ? this.parent
      : (this.id ?? this.parent);
  }

  /** Reads the slot. A call reads it again after its arguments, which may have changed it. */
  look(slot: Slot): void {
    this.#slot = slot;
    this.wasFull = slot.contents().length > 0;
    if (this.id === undefined) return;
    const key = slot.kind === "entry" ? preview(slot.key) : undefined;
    emit({ type: "slot", id: this.id, slot: numberOf(slot), key, before: stateOf(slot) });
  }

  /** The fallback argument is now a value, or a function that has yet to be called. */
  evaluated(): void {
    if (this.#evaluated) return;
    this.#evaluated = true;
    this.costly ||= cause.logs > this.#logsBefore;
  }

  sawFallback(value: unknown): void {
    if (this.id !== undefined) this.#fallback = preview(value);
  }

  get #discarded(): Fate {
    if (isLazy(this.method)) return "skipped";
    return this.costly ? "wasted" : "unused";
  }

  returned(result: unknown): void {
    const fate = this.wasFull ? this.#discarded : "used";
    if (this.id === undefined) return countHiddenStep(this.site, fate);
    const stored = fate === "used" && fillsSlot(this.method);
    const text = preview(result);
    if (fate === "used") this.#fallback = text;
    const isOption = isObject(result) && !isProxy(result) && result instanceof Option;
    this.#finish(this.id, fate, {
      stored,
      result: text,
      resultSlot:
        isOption && this.method.startsWith("or") ? numberOf({ owner: result }) : undefined,
      // `n ??= null` stores its fallback and is still empty.
      after:
        stored && this.#slot.kind === "operand"
          ? { full: satisfies(this.method, result), text }
          : this.#after,
    });
  }

  /** `blameless` when something other than the fallback threw, such as `mapOr`'s function. */
  threw(error: Maybe, blameless = this.#evaluated): void {
    const fate = blameless ? this.#discarded : "threw";
    if (this.id === undefined) return countHiddenStep(this.site, fate);
    const thrown = error.length > 0 ? preview(error[0]) : undefined;
    this.#finish(this.id, fate, { stored: false, thrown, after: this.#after });
  }

  get #after(): SlotState {
    return stateOf(this.#slot);
  }

  #finish(id: number, fate: Fate, outcome: Omit<EventOf<"finish">, "type" | "id" | "fate">): void {
    emit({ type: "finish", id, fate, fallback: this.#fallback, ...outcome });
  }
}
