import type { NextStep } from "../next-step.ts";
import { sinceLastWrong, timesWrong, type Standing } from "../standings.ts";

export function adviceFor(step: NextStep): string {
  switch (step.kind) {
    case "reread":
      return step.because === "repeated"
        ? "The same mistake came up more than once. Read the section that explains it, and the next round will come back to it."
        : "At least half of these went wrong, so go back to the course before you play again. Start with this section.";
    case "chapter":
      return "No mistakes, so you are ready for the next method.";
    case "round":
      return step.after === "slips"
        ? "No mistake came up twice in this round. Play another, and it will come back to what you missed."
        : "No mistakes. Another round brings eight new programs, and favours any topic that you have not seen yet.";
  }
}

export function conclusionOf(standings: Standing[]): string {
  const countOf = (wanted: Standing["status"]): number =>
    standings.filter(({ status }) => status === wanted).length;
  const [held, open, settled] = [countOf("held"), countOf("open"), countOf("settled")];
  if (open === standings.length) return "It is too soon to tell which topics you know.";
  if (settled === standings.length) return `All ${settled} topics look solid.`;

  const findings = [
    held > 0 && `${held} ${held === 1 ? "is" : "are"} worth rereading`,
    settled > 0 && `${settled} ${settled === 1 ? "looks" : "look"} solid`,
  ].filter(Boolean);
  const rest = open > 0 ? " It is too soon to tell about the rest." : "";
  return `Of ${standings.length} topics, ${findings.join(" and ")}.${rest}`;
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
