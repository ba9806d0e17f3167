import { escapeHtml } from "../escape-html.ts";
import type { Role } from "./palette.ts";

export interface Token {
  role: Role;
  text: string;
}

/** One line of code as one element, its line break included so that it copies faithfully. */
export function lineHtml(tokens: readonly Token[]): string {
  let html = "<span>";
  let run = "";
  for (const [index, { role, text }] of tokens.entries()) {
    run += text;
    if (tokens[index + 1]?.role === role) continue;
    html += role === "text" ? escapeHtml(run) : `<span class="${role}">${escapeHtml(run)}</span>`;
    run = "";
  }
  return `${html}\n</span>`;
}
