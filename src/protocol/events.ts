import * as v from "valibot";
import { count, text } from "./fields.ts";
import { FATES, METHODS, OUTCOMES, type Method } from "./methods.ts";
import { mended, ruleStatus, story } from "./story.ts";

// These schemas are the whole vocabulary of a run. The runtime uses only their types;
// the page parses every message with them, because the reader's code shares the runtime's realm.

const fate = v.picklist(FATES);
const level = v.picklist(["log", "warn", "error"]);
const slotState = v.object({ full: v.boolean(), text });
const cause = v.picklist([
  "too-long",
  "syntax",
  "threw",
  "never-settles",
  "busy",
  "timeout",
  "crashed",
  "unavailable",
  "cancelled",
]);

export const runEvent = v.variant("type", [
  v.object({ type: v.literal("alive") }),
  v.object({ type: v.literal("log"), id: count, level, text, parent: v.optional(count) }),
  v.object({ type: v.literal("amend"), id: count, text }),
  v.object({
    type: v.literal("begin"),
    id: count,
    parent: v.optional(count),
    site: count,
    method: v.picklist(METHODS),
  }),
  v.object({
    type: v.literal("slot"),
    id: count,
    slot: count,
    key: v.optional(text),
    before: slotState,
    /** Set on the look that a method takes as it is called, after its arguments. */
    calling: v.boolean(),
    /** What a lazy method was given in place of a function. */
    given: v.optional(text),
  }),
  v.object({
    type: v.literal("finish"),
    id: count,
    fate,
    stored: v.boolean(),
    empty: v.boolean(),
    /** Whether it was the method or the assignment that threw, and not the fallback. */
    refused: v.boolean(),
    /** A value that reached the slot while the fallback ran, and was then replaced. */
    overwrote: v.optional(text),
    after: v.optional(slotState),
    fallback: v.optional(text),
    result: v.optional(text),
    resultSlot: v.optional(count),
    thrown: v.optional(text),
  }),
  v.object({
    type: v.literal("overflow"),
    logs: count,
    steps: v.array(v.object({ site: count, outcome: v.picklist(OUTCOMES), count })),
  }),
  v.object({ type: v.literal("work"), id: count, parent: v.optional(count), site: count }),
  v.object({ type: v.literal("worked"), id: count, value: text }),
  v.object({
    // Sent when a run or a case ends, since until then any value may yet be read.
    type: v.literal("wasted"),
    steps: v.array(v.object({ step: count, site: count, work: v.optional(count) })),
    sites: v.array(v.object({ site: count, ran: count, wasted: count })),
  }),
  v.object({ type: v.literal("slip"), site: count, withdrawn: v.boolean() }),
  v.object({
    type: v.literal("promise"),
    look: count,
    state: v.picklist(["pending", "fulfilled", "rejected"]),
  }),
  // The error that ended the run came from this step's fallback, which was not needed.
  v.object({ type: v.literal("needless-error"), step: count }),
  v.object({ type: v.literal("out-of-stack") }),
  v.object({ type: v.literal("looping"), line: count }),
  v.object({ type: v.literal("figure"), name: text, json: text }),
  v.object({ type: v.literal("unanswered"), missing: text, isEmpty: v.boolean() }),
  v.object({ type: v.literal("trying"), rule: count }),
  v.object({ type: v.literal("judged"), statuses: v.array(ruleStatus) }),
  // Between these two, the events are those of the shortest failing case.
  v.object({ type: v.literal("replay") }),
  v.object({ type: v.literal("story"), story }),
  v.object({
    type: v.literal("mended"),
    change: count,
    mended,
    values: v.optional(v.object({ was: text, needed: v.optional(text), time: v.optional(count) })),
  }),
  v.object({ type: v.literal("known"), mistake: count }),
  v.object({
    type: v.literal("end"),
    failure: v.optional(
      v.object({ cause, message: text, thrown: v.optional(text), line: v.optional(count) }),
    ),
  }),
]);

export type RunEvent = v.InferOutput<typeof runEvent>;
export type EventOf<Type extends RunEvent["type"]> = Extract<RunEvent, { type: Type }>;
export type Emit = (event: RunEvent) => void;

export type Fate = (typeof FATES)[number];
export type Outcome = (typeof OUTCOMES)[number];
export type { Method };
export type Level = v.InferOutput<typeof level>;
export type Cause = v.InferOutput<typeof cause>;

/**
 * What a receiver held. `text` is the value inside when `full`. Otherwise it is how the
 * emptiness prints: `None`, `no entry` for a Map, or an operator's `undefined`, `0` and so on.
 */
export type SlotState = v.InferOutput<typeof slotState>;
