import { getSingletonHighlighter } from "shiki";
import { lineHtml } from "./line-html.ts";
import { METHOD_GRAMMAR } from "./method-grammar.ts";
import { PALETTE, ROLES, type Role } from "./palette.ts";
import { CODE_THEMES } from "./themes.ts";

export type Language = "ts" | "rust" | "text";

function roleOf(colour: string | undefined): Role {
  return ROLES.find((role) => PALETTE[role].light === colour?.toLowerCase()) ?? "text";
}

/** Colours code at build time, one string of HTML for each line. */
export async function shikiLines(code: string, lang: Language): Promise<string[]> {
  const theme = CODE_THEMES.light;
  const shiki = await getSingletonHighlighter({ themes: [theme], langs: [METHOD_GRAMMAR, lang] });
  // No time limit: on a busy machine Shiki would give up on a line and leave it uncoloured.
  const lines = shiki.codeToTokensBase(code, { lang, theme, tokenizeTimeLimit: 0 });
  return lines.map((line) =>
    lineHtml(line.map(({ color, content }) => ({ role: roleOf(color), text: content }))),
  );
}
