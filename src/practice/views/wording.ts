import { counted } from "../../protocol/counts.ts";
import type { NextStep } from "../next-step.ts";
import { sinceLastWrong, timesWrong, type Standing } from "../standings.ts";

export function adviceFor(step: NextStep): string {
  switch (step.kind) {
    case "reread":
      return step.because === "repeated"
        ? "One mistake came up more than once. Read the section that explains it, and the next round will come back to it."
        : "Half or more went wrong, so reading will help more than another round. Start with this section.";
    case "chapter":
      return "No mistakes, so you are ready for the next method.";
    case "round":
      return step.after === "slips"
        ? "No mistake came up twice in this round. Play another, and it will come back to what you missed."
        : "No mistakes. Another round will move on to the topics that you have seen least.";
  }
}

/** Each status as a heading, and as what is said of one topic or of several. */
export const STATUS_WORDS = {
  held: { title: "Worth rereading", one: "is worth rereading", many: "are worth rereading" },
  open: { title: "Needs more practice", one: "needs more practice", many: "need more practice" },
  settled: { title: "Looks solid", one: "looks solid", many: "look solid" },
} satisfies Record<Standing["status"], object>;

export const STATUSES = Object.keys(STATUS_WORDS) as Standing["status"][];

export function conclusionOf(standings: Standing[]): string {
  const topics = counted(standings.length, "topic");
  const tallies = STATUSES.flatMap((wanted) => {
    const count = standings.filter(({ status }) => status === wanted).length;
    const { one, many } = STATUS_WORDS[wanted];
    const amount = count === standings.length ? "all" : count;
    return count === 0 ? [] : [`${amount} ${count === 1 ? one : many}`];
  });
  return `Of ${topics}, ${new Intl.ListFormat("en-GB").format(tallies)}.`;
}

/** The answers that a standing rests on. */
export function groundsOf({ status, recent, inChapter }: Standing): string {
  if (status === "settled")
    return `Right in your last ${sinceLastWrong(recent).length} answers on this.`;

  const wrong = timesWrong(recent);
  const last = recent.length === 1 ? "your one answer" : `your last ${recent.length} answers`;
  const chapter = inChapter ? " You made this mistake in a chapter’s prediction." : "";
  if (recent.length === 0) return `No recent answer here says anything about this.${chapter}`;
  if (wrong === 0) return `Right in ${last} on this.${chapter}`;
  return `Wrong in ${wrong < recent.length ? `${wrong} of ` : ""}${last} on this.${chapter}`;
}
