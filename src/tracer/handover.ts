import {
  INHERITS,
  SIGNATURE_END,
  SIGNATURE_START,
  type Signature,
} from "../protocol/signatures.ts";
import { shielded } from "../runtime-core/built-ins.ts";
import { apply } from "../runtime-core/patch.ts";
import type { FollowedValue } from "./followed-value.ts";
import { isOption } from "./preview.ts";

const { is, getPrototypeOf } = Object;
const { parse } = JSON;
const { toString: textOf } = Function.prototype;
const { indexOf, lastIndexOf, slice } = String.prototype;
const { includes } = Array.prototype;

const signatures = shielded(new WeakMap<object, Signature | undefined>());

/** Arguments on their way into the file's own functions, by function and then by position. */
const waiting: Record<number, (FollowedValue | undefined)[]> = {};

function readSignature(callee: object): Signature | undefined {
  const text = apply(textOf, callee, []);
  const start = apply(lastIndexOf, text, [SIGNATURE_START]);
  const end = text.length - SIGNATURE_END.length;
  // One that ends any sooner belongs to an inner function.
  if (start < 0 || apply(indexOf, text, [SIGNATURE_END, start]) !== end) return undefined;
  const signature = parse(apply(slice, text, [start + SIGNATURE_START.length, end])) as Signature;
  return signature[0] === INHERITS ? signatureOf(getPrototypeOf(callee)) : signature;
}

function signatureOf(callee: unknown): Signature | undefined {
  if (typeof callee !== "function") return undefined;
  if (!signatures.has(callee)) signatures.set(callee, readSignature(callee));
  return signatures.get(callee);
}

/** Just before a call. An argument that the callee does not follow has to count as read. */
export function give(callee: unknown, values: (FollowedValue | undefined)[]): void {
  const signature = signatureOf(callee);
  if (signature) waiting[signature[0]] = values;
  for (let position = 0; position < values.length; position++) {
    if (!signature || !apply(includes, signature[1], [position])) values[position]?.read();
  }
}

/** What is known of a parameter's value, if its caller handed that over. */
export function received(
  callee: number,
  position: number,
  value: unknown,
): FollowedValue | undefined {
  const values = waiting[callee];
  const followed = values?.[position];
  if (!followed) return undefined;
  values[position] = undefined;
  // The argument may have been wrapped in an Option on its way, or replaced by the parameter's default.
  if (is(followed.made?.value, value) || isOption(value)) return followed;
  followed.read();
  return undefined;
}
