import { Option } from "../option/index.ts";
import { methodsOn } from "../protocol/methods.ts";
import { shielded } from "../runtime-core/built-ins.ts";
import { apply, define, replaceMethod, type AnyMethod } from "../runtime-core/patch.ts";
import { isObject, peek } from "./preview.ts";
import { isEntry, isFull, type Slot } from "./slots.ts";
import type { StepInProgress } from "./step.ts";

// The library knows nothing of tracing. Its methods are wrapped from here, and a wrapper
// does nothing unless a probe has just handed it a step.

const wrappers = shielded(new Map<unknown, { method: string; kind: Slot["kind"] }>());
let handedOver: StepInProgress | undefined;

/** The slot that a call would default, if the method is really the library's, Map's or WeakMap's. */
export function slotBehind(owner: unknown, method: string, key: unknown): Slot | undefined {
  const wrapped = isObject(owner) ? wrappers.get(peek(owner, method)) : undefined;
  if (wrapped?.method !== method) return undefined;
  const { kind } = wrapped;
  const slot = { kind, owner, key: isEntry(kind) ? key : undefined, operand: undefined };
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

/** Recursion through a default passes through this, so it is a single frame on the stack. */
function traced(original: AnyMethod): AnyMethod {
  const { wrapper } = {
    wrapper(this: unknown, ...args: unknown[]): unknown {
      const step = handedOver;
      handedOver = undefined;
      step?.calling(args);
      let result: unknown;
      try {
        result = apply(original, this, args);
      } catch (error) {
        step?.failed(error);
        throw error;
      }
      step?.returned(result);
      return result;
    },
  };
  return wrapper;
}

const OWNERS = [
  ["option", Option.prototype, methodsOn("option")],
  ["map", Map.prototype, methodsOn("map")],
  ["weak-map", WeakMap.prototype, methodsOn("map")],
] as const;

const undoings: (() => void)[] = [];

export function traceMethods(): void {
  for (const [kind, prototype, methods] of OWNERS) {
    for (const method of methods) {
      const original: unknown = Reflect.get(prototype, method);
      undoings.push(() => define(prototype, method, original));
      wrappers.set(replaceMethod(prototype, method, traced), { method, kind });
    }
  }
}

/** For a run with no trace, which is to have the whole stack to itself. */
export function untraceMethods(): void {
  for (const undo of undoings) undo();
}
