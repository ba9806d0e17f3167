import { splitAtPhrases, splitAtWords } from "../../protocol/right-to-left.ts";
import { escapeHtml } from "../escape-html.ts";
import type { Role } from "./palette.ts";

export interface Token {
  role: Role;
  text: string;
}

function runHtml(role: Role, text: string): string {
  const split = role === "string" || role === "comment" ? splitAtPhrases : splitAtWords;
  const html = split(text)
    .map((piece, index) => (index % 2 ? `<bdi>${escapeHtml(piece)}</bdi>` : escapeHtml(piece)))
    .join("");
  return role === "text" ? html : `<span class="${role}">${html}</span>`;
}

/** One line of code as one element, its line break included so that it copies faithfully. */
export function lineHtml(tokens: readonly Token[]): string {
  let html = "<span>";
  let run = "";
  for (const [index, { role, text }] of tokens.entries()) {
    run += text;
    if (tokens[index + 1]?.role === role) continue;
    html += runHtml(role, run);
    run = "";
  }
  return `${html}\n</span>`;
}
