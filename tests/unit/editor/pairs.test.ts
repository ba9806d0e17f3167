import { globSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { deletePaired, typePaired } from "../../../src/editor/pairs.ts";
import { breakLine } from "../../../src/editor/plain/indent.ts";

/** Types keys into text in which "|" is the caret, or two of them a selection. "⌫" is Backspace. */
function type(marked, keys) {
  let code = marked.replaceAll("|", "");
  const start = marked.indexOf("|");
  let at = { start, end: Math.max(start, marked.lastIndexOf("|") - 1) };
  for (const key of keys) {
    const change =
      key === "\n"
        ? breakLine(code, at)
        : key === "⌫"
          ? (deletePaired(code, at) ?? { start: at.start - 1, end: at.end, text: "" })
          : (typePaired(code, at, key) ?? { ...at, text: key });
    code = code.slice(0, change.start) + change.text + code.slice(change.end);
    const caret = change.start + change.text.length;
    at = change.select ?? { start: caret, end: caret };
  }
  return `${code.slice(0, at.start)}|${code.slice(at.start)}`;
}

test.each([
  ["pairs close", "|", 'f(["', 'f(["|"])'],
  ["their ends are typed over", "|", 'f(["a"]);', 'f(["a"]);|'],
  ["a block's end is typed over from the line above", "|", "{\na;\n}", "{\n  a;\n}|"],
  ["not before a word", "|a", "(", "(|a"],
  ["not in a comment", "// |", "it's (", "// it's (|"],
  ["not in a string", '"|"', "('", `"('|"`],
  ["an escaped quote ends nothing", '"|"', '\\"', '"\\"|"'],
  ["a missing closer is inserted", "f(g(1|)", ")", "f(g(1)|)"],
  ["a missing opener brings no closer", "f|)", "(", "f(|)"],
  ["a selection is wrapped", "|a|", "(", "(|a)"],
  ["Backspace takes an empty pair", "|", '("⌫⌫', "|"],
  ["Backspace leaves a string's end", '"\\"|"', "⌫", '"\\|"'],
])("%s", (_name, before, keys, after) => {
  expect(type(before, keys)).toBe(after);
});

test("typing out any example, closers and all, gives that example", () => {
  const paths = globSync("content/chapters/*/examples/*.ts");
  expect(paths.length).toBeGreaterThan(0);
  const unindented = (text) => text.replaceAll("|", "").replace(/^ +/gm, "");
  for (const path of paths) {
    const source = unindented(readFileSync(path, "utf8"));
    expect(unindented(type("|", source)), path).toBe(source);
  }
});
