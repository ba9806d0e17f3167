import { withEdits, type ExperimentEdits } from "../../protocol/experiment.ts";
import type { LabState, Notices } from "./state.ts";

/** Whether `text` is just what one of the experiments makes of `base`. */
export function isExperimentOn(base: string, text: string, all: ExperimentEdits[]): boolean {
  return text !== base && all.some((edits) => withEdits(base, edits) === text);
}

/** The reader's own code: what is in the editor, unless that is only an earlier experiment. */
function ownText({ text, starter, notices, tried }: LabState, all: ExperimentEdits[]): string {
  if (notices.undo && tried?.text === text) return notices.undo.text;
  return isExperimentOn(starter.source, text, all) ? starter.source : text;
}

/** Where an edit's new code begins and ends. One that only adds repeats some old code, to find its place. */
function edgesOfNew(text: string, [from, to]: ExperimentEdits[number]): number[] {
  const added = to.startsWith(from)
    ? to.slice(from.length)
    : to.endsWith(from)
      ? to.slice(0, -from.length)
      : to;
  const fresh = added.trim();
  const start =
    text.indexOf(to) + (to.startsWith(from) ? to.lastIndexOf(fresh) : to.indexOf(fresh));
  return [start, start + fresh.length];
}

/** An experiment is made in the reader's code. Where it no longer fits there, it is made in the original. */
export function experimentOn(
  state: LabState,
  edits: ExperimentEdits,
  all: ExperimentEdits[],
): { tried: NonNullable<LabState["tried"]>; undo: Notices["undo"] } {
  const original = state.starter.source;
  const own = ownText(state, all);
  const inOwn = withEdits(own, edits);
  const text = inOwn ?? withEdits(original, edits) ?? own;
  const edges = edits.filter(([, to]) => to).flatMap((edit) => edgesOfNew(text, edit));
  const span = { start: Math.min(...edges), end: Math.max(...edges) };
  const after =
    own === original ? "tried" : inOwn === undefined ? "tried-instead" : "tried-on-edit";
  return { tried: { text, span }, undo: { after, text: own } };
}
