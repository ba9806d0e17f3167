import * as v from "valibot";
import { count, text } from "./fields.ts";

// What a check tells of an answer. The verdict's view puts it into words.

/** A rule that is `unchecked` fails some case, but perhaps only because another rule is broken. */
export const ruleStatus = v.picklist(["met", "broken", "unchecked"]);

/** How much a change to the answer mends: its failing case, that case's whole rule, or every rule. */
export const mended = v.picklist(["rule", "all"]);

const happening = v.object({
  /** `does` is a call in the check's own words. */
  kind: v.picklist([
    "calls",
    "does",
    "no-call",
    "gives",
    "is",
    "throws",
    "uncaught",
    "never-ends",
    "waits",
    "finishes",
  ]),
  text,
  /** Whether the text is words, and not a value or an error written out. */
  inWords: v.optional(v.boolean()),
  /** What a spy gave back, or whether it threw. */
  gave: v.optional(text),
  threw: v.optional(v.boolean()),
  /** The number of the earlier step whose promise this settles. */
  of: v.optional(count),
  /** Whether it is what sets the answer apart from the solution. */
  differs: v.optional(v.boolean()),
});

const opening = {
  givens: v.array(text),
  steps: v.array(v.object({ words: text, did: v.array(happening) })),
};

export const story = v.object({
  address: v.object({ rule: count, index: count, picks: v.array(count) }),
  /** Another case, which has to come first for this one to fail. */
  earlier: v.optional(v.object(opening)),
  ...opening,
  wrong: v.object({ words: text, expected: v.array(happening), actual: v.array(happening) }),
  /** What the answer threw in the wrong step. An endless loop has only a line. */
  error: v.optional(
    v.object({ text: v.optional(text), line: v.optional(count), rethrownOn: v.optional(count) }),
  ),
  /** A call too many, as the case's trace prints it. */
  extraCall: v.optional(v.object({ text, earlierAlike: count })),
});

export type RuleStatus = v.InferOutput<typeof ruleStatus>;
export type Mended = v.InferOutput<typeof mended>;
export type Happening = v.InferOutput<typeof happening>;
export type Story = v.InferOutput<typeof story>;
export type CaseAddress = Story["address"];
