// Watches one expression of an answer in its failing case, so that a cause says only what was seen.
import type { Module, Replacement, Span } from "../protocol/program.ts";
import type { Change, Premise } from "../protocol/search.ts";
import { PROBE_PREFIX } from "../protocol/specifiers.ts";
import type { EventOf } from "../protocol/events.ts";
import { define } from "../runtime-core/patch.ts";
import { clip } from "../runtime/console/format.ts";
import { isObject, isOption } from "../tracer/preview.ts";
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

/** Runs the failing case as far as its wrong step, with code spliced in. Gives whether that step is now right. */
export type Replay = (splices: Replacement[]) => Promise<boolean>;

export type Witnessed = Pick<EventOf<"mended">, "values">;

/** Passes each value of one expression, which is the last of `splices`, through `watcher`. */
function watch(
  splices: Replacement[],
  replay: Replay,
  watcher: (value: unknown) => unknown,
): Promise<boolean> {
  define(globalThis, WATCHER, watcher);
  const last = splices.at(-1) as Replacement;
  return replay(splices.with(-1, { ...last, text: `${WATCHER}(${last.text})` }));
}

async function valuesOf<Seen>(
  splices: Replacement[],
  replay: Replay,
  see: (value: unknown) => Seen,
): Promise<Seen[]> {
  const values: Seen[] = [];
  await watch(splices, replay, (value) => (values.push(see(value)), value));
  return values;
}

/** A value as it is now, whatever the rest of the run does to it. */
function copyOf(value: unknown): unknown {
  if (isOption(value)) return value.map((inside) => inside);
  if (Array.isArray(value)) return [...value];
  return isObject(value) ? { ...value } : value;
}

function unchangedAt({ start, end }: Span, { code }: Module): Replacement[] {
  return [{ start, end, text: code.slice(start, end) }];
}

/** The first evaluation at which an expression and its replacement differ, if that alone decides the step. */
async function contrastOf(
  { splices, watched, quoted }: Change,
  base: Module,
  replay: Replay,
): Promise<Witnessed | undefined> {
  function see(given: unknown): { text: string; told: string; value: unknown } {
    const value = watched === "test" ? Boolean(given) : given;
    const text = textOf(value);
    const told = value === given || watched !== "test" ? text : value ? "‹truthy›" : "‹falsy›";
    return { text, told, value: copyOf(value) };
  }
  const unchanged = unchangedAt(splices.at(-1) as Span, base);
  const before = await valuesOf(unchanged, replay, see);
  const after = await valuesOf(splices, replay, see);
  const index = before.slice(0, MOST_TIMES).findIndex(({ text }, at) => text !== after[at]?.text);
  const [was, needed] = [before[index], after[index]];
  if (!was || !needed || OPAQUE.test(was.text + needed.text)) return undefined;
  // Of a constant, the words would read as advice to write the other value in its place.
  const [written, seen] = [quoted, `\`${was.text}\``].map((text) => text.replaceAll("'", '"'));
  if (written === seen) return undefined;

  // The reader's own code runs again, with only that one value exchanged.
  let count = 0;
  if (!(await watch(unchanged, replay, (value) => (count++ === index ? needed.value : value))))
    return undefined;
  const time = before.length > 1 ? index : undefined;
  return { values: { was: clip(was.told), needed: clip(needed.told), time } };
}

/** Whether work that a change puts off is then done less often. If not, it was not too early. */
async function isSpared(
  { splices }: Change,
  work: Span,
  base: Module,
  replay: Replay,
): Promise<boolean> {
  const { length: before } = await valuesOf(unchangedAt(work, base), replay, () => true);
  let after = 0;
  define(globalThis, WATCHER, (value: unknown) => (after++, value));
  // The other splices take the declaration out, or add an import.
  const isUse = ({ start, end, text }: Replacement): boolean => start < end && text !== "";
  await replay(splices.map((it) => (isUse(it) ? { ...it, text: `${WATCHER}(${it.text})` } : it)));
  return after < before;
}

/** What the failing case shows of a change's words, or `undefined` if it does not bear them out. */
export async function witness(
  change: Change,
  base: Module,
  replay: Replay,
): Promise<Witnessed | undefined> {
  const { premise, watched, defers } = change;
  if (defers) return (await isSpared(change, defers, base, replay)) ? {} : undefined;
  if (watched) return contrastOf(change, base, replay);
  if (!premise) return {};
  const seen = await valuesOf(unchangedAt(premise, base), replay, (value) =>
    PREMISES[premise.is](value) ? [WORTH_TELLING.includes(premise.is) && textOf(value)] : [],
  );
  const [was, ...others] = new Set(seen.flat());
  if (was === undefined) return undefined;
  return was && others.length === 0 ? { values: { was } } : {};
}
