import { threwNeedlessly } from "./lazy-offers.ts";
import type { AlsoChanged, LazyOffer, LogLine, Report, TimelineEntry } from "./types.ts";

// Compares the run after "Make it lazy" with the run before it.

function printedBy(entry: TimelineEntry): LogLine[] {
  const entries = [entry];
  for (const next of entries) if (next.kind !== "log") entries.push(...next.children);
  return entries.filter((it) => it.kind === "log");
}

/** The lines that are meant to go. Past the limit on steps, any line may be one of them. */
function needlessLines({ logs, steps, hiddenSteps }: Report): Set<LogLine> {
  const lastKept = hiddenSteps > 0 ? (steps.at(-1)?.at ?? 0) : Infinity;
  return new Set([
    ...logs.filter(({ wasted, at }) => wasted || at > lastKept),
    ...steps.filter(threwNeedlessly).flatMap(printedBy),
  ]);
}

function isSame(one: LogLine | undefined, other: LogLine | undefined): boolean {
  return one !== undefined && one.text === other?.text && one.level === other.level;
}

/** Whether `after` is `before` without some of its needless lines. A run that was cut short may go on. */
function printsTheSame(
  before: Report,
  after: Report,
  needless: Set<LogLine>,
  isCut: boolean,
): boolean {
  // Every number of `after`'s lines that the lines so far could account for.
  let matched = new Set([0]);
  for (const line of before.logs) {
    const next = new Set(needless.has(line) ? matched : []);
    for (const count of matched) if (isSame(line, after.logs[count])) next.add(count + 1);
    matched = next;
  }
  return isCut ? matched.size > 0 : matched.has(after.logs.length);
}

/** The stretch of each run's lines from the first real difference to the last. */
function differingLines(before: LogLine[], after: LogLine[], needless: Set<LogLine>): LogLine[][] {
  const [was, now] = [[...before], [...after]];
  for (const [end, take] of [
    [0, "shift"],
    [-1, "pop"],
  ] as const) {
    for (let line = was.at(end); line; line = was.at(end)) {
      if (isSame(line, now.at(end))) now[take]();
      else if (!needless.has(line)) break;
      was[take]();
    }
  }
  return [was, now];
}

/** What differs between two runs, besides what the needless work itself printed or threw. */
export function alsoChanged(
  before: Report,
  after: Report,
  offer: LazyOffer,
): AlsoChanged | undefined {
  if (after.failure?.cause === "cancelled") return undefined;
  const needless = needlessLines(before);
  const endedEarly = offer.outcome === "ended-run" || before.state === "stopped";
  const endsTheSame = endedEarly || before.failure?.message === after.failure?.message;
  const isSameOutput = printsTheSame(before, after, needless, endedEarly || before.hiddenLogs > 0);
  if (endsTheSame && isSameOutput) return undefined;

  const [was = [], now = []] = isSameOutput
    ? []
    : differingLines(before.logs, after.logs, needless);
  const side = (lines: LogLine[], { failure }: Report): AlsoChanged["before"] => ({
    lines: lines.map(({ text }) => text),
    error: endsTheSame ? undefined : (failure?.thrown ?? failure?.message),
  });
  return { before: side(was, before), after: side(now, after) };
}
