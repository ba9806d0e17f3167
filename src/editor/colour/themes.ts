import type { ThemeRegistration } from "shiki";
import { PALETTE, ROLES, type Role, type Scheme } from "./palette.ts";

const SCOPES: Record<Role, string[]> = {
  text: ["keyword.operator", "storage.type.function.arrow", "meta.template.expression"],
  comment: ["comment", "comment storage.type", "comment entity.name.type"],
  keyword: [
    "keyword",
    "storage",
    "variable.language",
    "keyword.operator.new",
    "keyword.operator.expression",
  ],
  string: ["string", "punctuation.definition.template-expression"],
  literal: ["constant.numeric", "constant.language"],
  call: ["entity.name.function", "support.function"],
  type: ["entity.name.type", "entity.other.inherited-class", "support.type", "support.class"],
  eager: ["method.eager"],
  lazy: ["method.lazy"],
};

function themeFor(scheme: Scheme): ThemeRegistration & { name: string } {
  return {
    name: `option-defaults-${scheme}`,
    type: scheme,
    // Transparent: code takes the colour of the surface that it is shown on.
    colors: { "editor.foreground": PALETTE.text[scheme], "editor.background": "#00000000" },
    tokenColors: ROLES.map((role) => ({
      scope: SCOPES[role],
      settings: { foreground: PALETTE[role][scheme] },
    })),
  };
}

/** The palette as TextMate themes. */
export const CODE_THEMES = { light: themeFor("light"), dark: themeFor("dark") };
