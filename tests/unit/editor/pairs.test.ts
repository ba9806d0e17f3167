import { globSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Pairs } from "../../../src/editor/pairs.ts";
import { breakLine } from "../../../src/editor/plain/indent.ts";

/** Types keys into text in which "|" is the caret, or two of them a selection. "⌫" is Backspace, and "←" Left. */
function type(marked, keys) {
  let code = marked.replaceAll("|", "");
  const start = marked.indexOf("|");
  let at = { start, end: Math.max(start, marked.lastIndexOf("|") - 1) };
  const pairs = new Pairs();
  for (const key of keys) {
    pairs.forgetThoseLeft(code, at);
    if (key === "←") {
      at = { start: at.start - 1, end: at.start - 1 };
      continue;
    }
    const change =
      key === "\n"
        ? breakLine(code, at)
        : key === "⌫"
          ? (pairs.deleteBackward(code, at) ?? { start: at.start - 1, end: at.end, text: "" })
          : (pairs.type(code, at, key) ?? { ...at, text: key });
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
  ["Backspace takes a pair that has just been closed", "|", '("⌫⌫', "|"],
  ["and one that has been filled and emptied", "|", "(ab⌫⌫⌫", "|"],
  ["Backspace leaves a closer that was there", "a.or(readDisk()|);", "⌫⌫", "a.or(readDisk|);"],
  ["and one that has been typed over", "|", "f()←⌫", "f|)"],
  ["and an outer one that was added", "|", "a(f()⌫⌫", "a(f|)"],
  ["and a quote that was there", '"|"', "⌫", '|"'],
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
