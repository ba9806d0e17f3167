import { shikiToMonaco } from "@shikijs/monaco";
import * as monaco from "monaco-editor/editor";
import { createHighlighterCoreSync } from "shiki/core";
import { createJavaScriptRegexEngine } from "shiki/engine/javascript";
import typescript from "shiki/langs/typescript.mjs";
import { METHOD_GRAMMAR } from "../colour/method-grammar.ts";
import { CODE_THEMES } from "../colour/themes.ts";
import { regexConstructorWith, type Translations } from "./patterns.ts";

/** Filled in by build/monaco-bundle.ts. */
declare const TRANSLATED_PATTERNS: Translations;

/** Has Shiki colour Monaco, in whichever theme the site is showing. */
export function setUpColours(): void {
  const shiki = createHighlighterCoreSync({
    themes: Object.values(CODE_THEMES),
    langs: [METHOD_GRAMMAR, typescript],
    engine: createJavaScriptRegexEngine({
      regexConstructor: regexConstructorWith(TRANSLATED_PATTERNS),
    }),
  });
  // The first lines are slow while the grammar compiles, so limit by length and not by time.
  shikiToMonaco(shiki, monaco, { tokenizeMaxLineLength: 2_000, tokenizeTimeLimit: 0 });

  const page = document.documentElement;
  const followSite = (): void =>
    monaco.editor.setTheme(CODE_THEMES[page.dataset.theme === "dark" ? "dark" : "light"].name);
  followSite();
  new MutationObserver(followSite).observe(page, { attributeFilter: ["data-theme"] });
}

const MOST_LINES_COLOURED_AT_ONCE = 150;

/** Colours down to a line at once, where Monaco would wait for an idle moment. */
export function colourNow(model: monaco.editor.ITextModel, line: number): void {
  monaco.editor.colorizeModelLine(model, Math.min(line, MOST_LINES_COLOURED_AT_ONCE));
}
