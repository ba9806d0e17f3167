import { Option } from "../../option/index.ts";
import { MAP_METHODS, OPTION_METHODS } from "../../protocol/methods.ts";
import { wrapMethod, type AnyMethod } from "../patch.ts";
import { isObject, peek } from "./preview.ts";
import { isFull, type Slot } from "./slots.ts";
import type { StepInProgress } from "./step.ts";

// The library knows nothing of tracing. Its methods are wrapped from here, and a wrapper
// does nothing unless a probe has just handed it a step.

const wrappers = new Map<unknown, { method: string; kind: Slot["kind"] }>();
let handedOver: StepInProgress | undefined;

/** The slot that a call would default, if the method is really the library's or Map's. */
export function slotBehind(owner: unknown, method: string, key: unknown): Slot | undefined {
  const wrapped = isObject(owner) ? wrappers.get(peek(owner, method)) : undefined;
  if (wrapped?.method !== method) return undefined;
  const slot = {
    kind: wrapped.kind,
    owner,
    key: wrapped.kind === "entry" ? key : undefined,
    operand: undefined,
  };
  try {
    isFull(slot);
    return slot;
  } catch {
    // The method was borrowed by another kind of object, and the call will say so itself.
    return undefined;
  }
}

export function handOver(step: StepInProgress | undefined): void {
  handedOver = step;
}

function traced(original: AnyMethod): AnyMethod {
  return function (this: unknown, ...args: unknown[]): unknown {
    const step = handedOver;
    handedOver = undefined;
    return step ? step.call(original, args) : Reflect.apply(original, this, args);
  };
}

export function traceMethods(): void {
  for (const method of OPTION_METHODS) {
    wrappers.set(wrapMethod(Option.prototype, method, traced), { method, kind: "option" });
  }
  for (const method of MAP_METHODS) {
    wrappers.set(wrapMethod(Map.prototype, method, traced), { method, kind: "entry" });
  }
}
