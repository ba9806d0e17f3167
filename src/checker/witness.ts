// Watches one expression of an answer in its failing case, so that a cause says only what was seen.
import type { Module, Replacement, Span } from "../protocol/program.ts";
import type { Change, Premise } from "../protocol/search.ts";
import { PROBE_PREFIX } from "../protocol/specifiers.ts";
import type { EventOf } from "../protocol/events.ts";
import { define } from "../runtime-core/patch.ts";
import { clip } from "../runtime/console/format.ts";
import { isOption } from "../tracer/preview.ts";
import { OPAQUE, textOf } from "./values.ts";

const WATCHER = `${PROBE_PREFIX}saw`;
/** A later evaluation than this is too hard for a reader to pick out. */
const MOST_TIMES = 4;
const PREMISES: Record<Premise, (value: unknown) => boolean> = {
  option: isOption,
  some: (value) => isOption(value) && value.isSome(),
  none: (value) => isOption(value) && value.isNone(),
  "not-option": (value) => !isOption(value),
  function: (value) => typeof value === "function",
  "not-function": (value) => typeof value !== "function",
  promise: (value) => value instanceof Promise,
  falsy: (value) => !value && value !== undefined && value !== null,
  nullish: (value) => value === null || value === undefined,
  index: (value) => value === 0 || value === -1,
};
/** The premises whose words leave open which value it was. */
const WORTH_TELLING: Premise[] = ["falsy", "nullish", "index"];

/** Runs the failing case as far as its wrong step, with some code spliced into the answer. */
export type Replay = (splices: Replacement[]) => Promise<unknown>;

export type Witnessed = Pick<EventOf<"mended">, "values">;

/** What `see` makes of each value of one expression, which is the last of `splices`. */
async function valuesOf<Seen>(
  splices: Replacement[],
  replay: Replay,
  see: (value: unknown) => Seen,
): Promise<Seen[]> {
  const values: Seen[] = [];
  define(globalThis, WATCHER, (value: unknown) => (values.push(see(value)), value));
  const last = splices.at(-1) as Replacement;
  await replay(splices.with(-1, { ...last, text: `${WATCHER}(${last.text})` }));
  return values;
}

function unchangedAt({ start, end }: Span, { code }: Module): Replacement[] {
  return [{ start, end, text: code.slice(start, end) }];
}

/** The first evaluation at which an expression and its replacement give different values. */
async function contrastOf(
  { splices, watched, quoted }: Change,
  base: Module,
  replay: Replay,
): Promise<Witnessed | undefined> {
  const see = (value: unknown): string => textOf(watched === "test" ? Boolean(value) : value);
  const before = await valuesOf(unchangedAt(splices.at(-1) as Span, base), replay, see);
  const after = await valuesOf(splices, replay, see);
  const index = before.slice(0, MOST_TIMES).findIndex((value, at) => value !== after[at]);
  const [was, needed] = [before[index], after[index]];
  // Of a constant, the words would read as advice to write the other value in its place.
  if (!was || !needed || OPAQUE.test(was + needed) || quoted === `\`${was}\``) return undefined;
  const time = before.length > 1 ? index : undefined;
  return { values: { was: clip(was), needed: clip(needed), time } };
}

/** What the failing case shows of a change's words, or `undefined` if it does not bear them out. */
export async function witness(
  change: Change,
  base: Module,
  replay: Replay,
): Promise<Witnessed | undefined> {
  const { premise, watched } = change;
  if (watched) return contrastOf(change, base, replay);
  if (!premise) return {};
  const seen = await valuesOf(unchangedAt(premise, base), replay, (value) =>
    PREMISES[premise.is](value) ? [WORTH_TELLING.includes(premise.is) && textOf(value)] : [],
  );
  const [was, ...others] = new Set(seen.flat());
  if (was === undefined) return undefined;
  return was && others.length === 0 ? { values: { was } } : {};
}
