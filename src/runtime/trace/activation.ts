import type { Site } from "../../protocol/program.ts";
import { PROBE_PREFIX } from "../../protocol/specifiers.ts";
import type { Method } from "../../protocol/events.ts";
import { awaited, cause } from "./cause.ts";
import { handOver, slotBehind } from "./methods.ts";
import { isObject, peek } from "./preview.ts";
import { StepInProgress } from "./step.ts";

const PROBE_CALL = new RegExp(`[$]${PROBE_PREFIX.slice(1)}[$]*f?[.]\\w+[(][.]{3}[)]`, "g");

/** A stack, innermost first. No `step` stands for a method that turned out not to be ours. */
interface OpenStep {
  step: StepInProgress | undefined;
  outer: OpenStep | undefined;
}

/**
 * The probes of one call of one function. Steps that are open live here rather than in a
 * global, so `await` and `yield` inside a fallback cannot mix two callers up.
 */
export class Activation {
  readonly #sites: Site[];
  #open: OpenStep | undefined;
  /** By site. Made on first use, since most calls need none of them. */
  #held: Map<number, unknown> | undefined;
  #keys: Map<number, unknown> | undefined;
  #gates: Map<number, boolean> | undefined;
  /** An async function goes on working for the step that called it. */
  readonly #carries: boolean;
  readonly #caller = cause.step;
  /** The cause to put back on pausing or returning. */
  #outer = cause.step;
  #paused = false;
  #lastCall: Site | undefined;

  constructor(sites: Site[], carries: boolean) {
    this.#sites = sites;
    this.#carries = carries;
  }

  get #ownsCause(): boolean {
    return this.#carries || this.#open !== undefined;
  }

  #claimCause(): void {
    let open = this.#open;
    while (open && !open.step) open = open.outer;
    const step = open?.step;
    cause.step = step ? step.cause : this.#carries ? this.#caller : this.#outer;
  }

  #push(step: StepInProgress | undefined): void {
    if (!this.#ownsCause) this.#outer = cause.step;
    this.#open = { step, outer: this.#open };
    if (step) cause.step = step.cause;
  }

  #pop(): StepInProgress | undefined {
    const step = this.#open?.step;
    this.#open = this.#open?.outer;
    this.#claimCause();
    return step;
  }

  hold<Value>(site: number, value: Value): Value {
    (this.#held ??= new Map()).set(site, value);
    return value;
  }

  held(site: number): unknown {
    return this.#held?.get(site);
  }

  key<Key>(site: number, key: Key): Key {
    (this.#keys ??= new Map()).set(site, key);
    return key;
  }

  heldKey(site: number): unknown {
    return this.#keys?.get(site);
  }

  shut(site: number): number {
    (this.#gates ??= new Map()).set(site, false);
    return site;
  }

  gate<Value>(site: number, value: Value): Value {
    this.#gates?.set(site, value !== null && value !== undefined);
    return value;
  }

  pass(site: number): [] {
    this.#gates?.set(site, true);
    return [];
  }

  holdChain(site: number, value: unknown): unknown {
    // The chain did not short-circuit, so a missing receiver must throw as it would have.
    if (this.#gates?.get(site) && (value === null || value === undefined)) {
      void (value as never)[this.#sites[site]?.method ?? ""];
    }
    return this.hold(site, value);
  }

  /** Before a method's fallback. Returns what `call` needs to rebuild the arguments. */
  begin(index: number, keys: unknown[]): [Site | undefined, unknown[]] {
    const site = this.#sites[index];
    const method = site?.method ?? this.#keys?.get(index);
    const slot = typeof method === "string" && slotBehind(this.#held?.get(index), method, keys[0]);
    this.#push(
      slot ? new StepInProgress(index, method as Method, slot, !!site?.costly) : undefined,
    );
    return [site, keys];
  }

  spend(): void {
    for (let open = this.#open; open; open = open.outer) open.step?.spend();
  }

  /** Between the fallback and any later argument. */
  aside(): void {
    this.#open?.step?.evaluated();
    this.#claimCause();
  }

  /** After the last argument, just before the call itself. */
  call(
    [site, keys]: [Site | undefined, unknown[]],
    fallback: unknown[],
    _?: void,
    others?: unknown[],
  ): unknown[] {
    const step = this.#pop();
    step?.evaluated();
    this.#lastCall = site;
    handOver(step);
    return keys.length === 0 && !others ? fallback : [...keys, ...fallback, ...(others ?? [])];
  }

  /** After an operator's left side. */
  test<Value>(index: number, value: Value): Value {
    const site = this.#sites[index];
    const method = site?.method as Method;
    const owner = this.#held?.get(index);
    const place = this.#keys?.has(index) ? this.#keys?.get(index) : (site?.receiverName ?? index);
    const kind = method[0] === "?" ? "??" : "||";
    this.#push(
      new StepInProgress(index, method, { kind, owner, key: place, operand: value }, false),
    );
    return value;
  }

  close<Value>(result: Value): Value {
    this.#pop()?.returned(result);
    return result;
  }

  pause<Value>(value?: Value): Value | undefined {
    if (isObject(value)) awaited.add(value);
    this.#paused = true;
    if (this.#ownsCause) cause.step = this.#outer;
    return value;
  }

  resume<Value>(value?: Value): Value | undefined {
    this.#paused = false;
    this.#outer = cause.step;
    this.#claimCause();
    return value;
  }

  /** On entering `catch` or `finally`: whatever is still open was ended by an exception. */
  unwind(...error: [unknown] | []): void {
    if (this.#paused) this.resume();
    this.#hideProbes(error[0]);
    while (this.#open) this.#pop()?.threw(error);
  }

  exit(): void {
    if (!this.#paused && this.#ownsCause) cause.step = this.#outer;
  }

  /** Engines quote code in some messages, and should quote the reader's. */
  #hideProbes(error: unknown): void {
    const message = isObject(error) && peek(error, "message");
    if (typeof message !== "string" || !message.includes(PROBE_PREFIX)) return;
    const isCall = /\.hold(?:Chain)?\(.*is not a function/.test(message) && this.#lastCall;
    const mended = isCall
      ? message.replace(/^.*(?= is not a function)/, () => this.#lastCall?.callee ?? "")
      : message.replace(PROBE_CALL, "(intermediate value)");
    Reflect.set(error as object, "message", mended);
  }
}
