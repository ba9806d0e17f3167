import { globSync, readFileSync } from "node:fs";
import { createHighlighterCoreSync } from "shiki/core";
import { createJavaScriptRegexEngine } from "shiki/engine/javascript";
import typescript from "shiki/langs/typescript.mjs";
import { expect, test } from "vitest";
import { translatedPatterns } from "../../../src/build/grammar-patterns.ts";
import { CODE_THEMES } from "../../../src/editor/colour/themes.ts";
import { regexConstructorWith } from "../../../src/editor/monaco/patterns.ts";

test("patterns translated in the build colour code as those translated on the spot do", () => {
  const table = translatedPatterns();
  const asked = [];
  function regexConstructor(pattern) {
    asked.push(pattern);
    return regexConstructorWith(table)(pattern);
  }
  const code = globSync("content/chapters/{07,10,13}-*/examples/*.ts")
    .map((path) => readFileSync(path, "utf8"))
    .join("\n");
  const theme = CODE_THEMES.light;
  const [ahead, onTheSpot] = [{ regexConstructor }, {}].map((options) =>
    createHighlighterCoreSync({
      themes: [theme],
      langs: [typescript],
      engine: createJavaScriptRegexEngine(options),
    }).codeToTokensBase(code, { lang: "ts", theme, tokenizeTimeLimit: 0 }),
  );
  expect(ahead).toEqual(onTheSpot);
  expect(asked.filter((pattern) => pattern in table).length / asked.length).toBeGreaterThan(0.9);
});
