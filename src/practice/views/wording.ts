import { counted } from "../../protocol/counts.ts";
import type { Standing } from "../standings.ts";

export function conclusionOf(standings: Standing[]): string {
  const count = (wanted: Standing["status"]): number =>
    standings.filter(({ status }) => status === wanted).length;
  if (count("held") > 0)
    return `Your answers point to ${counted(count("held"), "mistaken belief")}.`;
  if (count("open") > 0)
    return "No mistaken belief stands out, but it is too soon to rule them all out.";
  return "Your answers show no mistaken belief. All are settled.";
}

/** The answers that a standing rests on. */
export function groundsOf({ status, recent, inChapter }: Standing): string {
  const chosen = recent.filter(Boolean).length;
  const last = recent.length === 1 ? "your one answer" : `your last ${recent.length} answers`;
  const rightInARow = recent.length - 1 - recent.lastIndexOf(true);
  if (status === "settled") return `Right in your last ${rightInARow} answers on this.`;

  const chapter = inChapter ? " You made this mistake in a chapter’s prediction." : "";
  if (recent.length === 0) return `No recent answer here says anything about this.${chapter}`;
  if (chosen === 0) return `Right in ${last} on this.${chapter}`;
  return `Wrong in ${chosen < recent.length ? `${chosen} of ` : ""}${last} on this.${chapter}`;
}
