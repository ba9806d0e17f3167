import type { JSX } from "preact";
import { sourceOf } from "../../storage/entries.ts";
import type { Entry } from "../../storage/format.ts";
import { doneLabs, wasMissed } from "../course-progress.ts";
import { SavedText } from "./SavedText.tsx";
import { counted } from "../../protocol/counts.ts";

export interface ListedLab {
  id: string;
  title: string;
  /** Only exercises and predictions count towards progress. */
  kind?: "exercise" | "prediction";
  href?: string;
}

function statusOf(lab: ListedLab, entries: Entry[]): string {
  const choice = entries.find((entry) => entry.field === "choice")?.value;
  const hints = entries.find((entry) => entry.field === "hints")?.value;
  const withHints = hints ? `, ${counted(hints, "hint")}` : "";
  if (choice) return choice.right ? "Answered correctly" : "Answered incorrectly";
  if (entries.some((entry) => entry.field === "passed")) return `Passed${withHints}`;
  if (lab.kind === "prediction") return "Not answered";
  if (entries.length === 0) return "Not started";
  return lab.kind || hints ? `Started${withHints}` : "Edited";
}

export function LabRow({ lab, entries }: { lab: ListedLab; entries: Entry[] }): JSX.Element {
  const source = sourceOf(entries.find((entry) => entry.field === "edit"));
  const done = doneLabs(entries).size > 0;
  const missed = wasMissed(lab.id, entries);
  return (
    <li class="progress-row" data-saved-lab={lab.id}>
      <span
        class={lab.kind || done ? "od-ring" : "progress-dot"}
        data-whole={done || undefined}
        data-missed={missed || undefined}
      />
      <span class="progress-name">
        {lab.href ? <a href={lab.href}>{lab.title}</a> : lab.title}
        {lab.kind === "prediction" && <span class="progress-kind"> Prediction</span>}
      </span>
      <span class="progress-status">{statusOf(lab, entries)}</span>
      {source !== undefined && (
        <SavedText summary="Your code" label={`Your code for ${lab.title}`} text={source} />
      )}
    </li>
  );
}
