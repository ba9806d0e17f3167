import { Option } from "../../option/index.ts";
import { isLazy, MAP_METHODS, OPTION_METHODS } from "../methods.ts";
import { wrapMethod, type AnyMethod } from "../patch.ts";
import { cause } from "./cause.ts";
import { isObject, peek } from "./preview.ts";
import { entrySlot, optionSlot, type Slot } from "./slots.ts";
import type { Step } from "./step.ts";

// The library knows nothing of tracing. Its methods are wrapped from here, and a wrapper
// does nothing unless a probe has just handed it a step.

type SlotOf = (receiver: object, key: unknown) => Slot;

const wrappers = new Map<unknown, SlotOf>();
let handedOver: Step | undefined;

/** The slot that a call would default, if the method is really the library's or Map's. */
export function slotBehind(receiver: unknown, method: string, key: unknown): Slot | undefined {
  const slot = isObject(receiver)
    ? wrappers.get(peek(receiver, method))?.(receiver, key)
    : undefined;
  try {
    slot?.contents();
    return slot;
  } catch {
    // The method was borrowed by another kind of object, and the call will say so itself.
    return undefined;
  }
}

export function handOver(step: Step | undefined): void {
  handedOver = step;
}

function traced(original: AnyMethod, slotOf: SlotOf): AnyMethod {
  return function (this: object, ...args: unknown[]): unknown {
    const step = handedOver;
    handedOver = undefined;
    if (!step) return Reflect.apply(original, this, args);

    const slot = slotOf(this, args[0]);
    step.look(slot);
    if (!isLazy(step.method)) step.sawFallback(args[slot.kind === "entry" ? 1 : 0]);
    const outer = cause.step;
    if (isLazy(step.method) && !step.wasFull) cause.step = step.cause;
    let result: unknown;
    try {
      result = Reflect.apply(original, this, args);
    } catch (error) {
      const usable = !isLazy(step.method) || typeof args[0] === "function";
      step.threw([error], step.wasFull && usable && step.method.startsWith("mapOr"));
      throw error;
    } finally {
      cause.step = outer;
    }
    step.returned(result);
    return result;
  };
}

export function traceMethods(): void {
  const wrap = (prototype: object, methods: readonly string[], slotOf: SlotOf): void => {
    for (const method of methods) {
      wrappers.set(
        wrapMethod(prototype, method, (original) => traced(original, slotOf)),
        slotOf,
      );
    }
  };
  wrap(Option.prototype, OPTION_METHODS, optionSlot);
  wrap(Map.prototype, MAP_METHODS, entrySlot);
}
