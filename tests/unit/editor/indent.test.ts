import { expect, test } from "vitest";
import { breakLine, closeBracket, indent, outdent } from "../../../src/editor/plain/indent.ts";

/** Applies a key to text in which "«" and "»" bound the selection. */
function press(key, marked) {
  const start = marked.indexOf("«");
  const end = marked.indexOf("»") - 1;
  const code = marked.replace(/[«»]/g, "");
  const edit = key(code, { start, end });
  if (!edit) return marked;
  const text = code.slice(0, edit.start) + edit.text + code.slice(edit.end);
  const caret = edit.start + edit.text.length;
  const at = edit.select ?? { start: caret, end: caret };
  return `${text.slice(0, at.start)}«${text.slice(at.start, at.end)}»${text.slice(at.end)}`;
}

const brace = (code, at) => closeBracket(code, at, "}");

test.each([
  ["Enter keeps the indent", breakLine, "\t a«»", "\t a\n\t «»"],
  ["Enter indents after a bracket", breakLine, "  f({«»", "  f({\n    «»"],
  ["Enter opens a pair", breakLine, "  {«»}", "  {\n    «»\n  }"],
  ["Enter at the very start", breakLine, "«»\n  a", "\n«»\n  a"],
  ["a brace on a blank line steps out", brace, "{\n    «»", "{\n  }«»"],
  ["a brace after code is left alone", brace, "  { a «»", "  { a «»"],
  ["Tab inserts at a caret", indent, "a«»b", "a  «»b"],
  ["Tab indents selected lines, not blank ones", indent, "a«a\n\nb»b\nc", "«  aa\n\n  bb»\nc"],
  ["Tab leaves out the line a selection stops at", indent, "«a\n»b", "«  a»\nb"],
  ["Shift+Tab keeps the caret on its text", outdent, "x\n    a«»b", "x\n  a«»b"],
  ["Shift+Tab takes what indent there is", outdent, "«\ta\n b\nc»", "«a\nb\nc»"],
  ["Shift+Tab at the start of a line", outdent, "a\n«»  b", "a\n«»b"],
])("%s", (_name, key, before, after) => {
  expect(press(key, before)).toBe(after);
});
