import { expect, test } from "vitest";
import { errorLineHtml, highlightHtml, marksHtml } from "../../../src/editor/overlay/rows.ts";

function mark(code, text, fate) {
  const start = code.indexOf(text);
  return { start, end: start + text.length, outcome: fate, label: fate };
}

/** Each row as its number, its text with "[fate:…]" round underlines, and its badges. */
function draw(html) {
  return html
    .replace(/<div style="--row:(\d+)">/g, "$1|")
    .replace(/<span data-text="([^"]*)" data-underline="(\w+)"[^>]*>/g, "[$2:$1]")
    .replace(/<span data-text="([^"]*)" data-highlight>/g, "[$1]")
    .replace(/<span data-text="([^"]*)">/g, "$1")
    .replace(/<span class="od-fate"[^>]* data-label="([^"]*)"[^>]*>/g, " #$1")
    .replace(/<\/?span[^>]*>/g, "")
    .split("</div>")
    .slice(0, -1);
}

test("several marks on a line get their badges in reading order", () => {
  const code = "// 🥝\n\ta.or(b()).or(c);";
  const marks = [mark(code, "c", "unused"), mark(code, "b()", "wasted")];
  expect(draw(marksHtml(code, marks))).toEqual([
    "1|\ta.or([wasted:b()]).or([unused:c]); #wasted #unused",
  ]);
});

test("an inner mark shows through an outer one, which has one badge for all its lines", () => {
  const code = "x ?? f(\n\n  y ?? z,\n);";
  const marks = [mark(code, "f(\n\n  y ?? z,\n)", "used"), mark(code, "z", "skipped")];
  expect(draw(marksHtml(code, marks))).toEqual([
    "0|x ?? [used:f(] #used",
    "1|",
    "2|  [used:y ?? ][skipped:z][used:,] #skipped",
    "3|[used:)];",
  ]);
});

test("the gutter shows each of a line's fates once", () => {
  const code = "a.or(b).or(c).or(d);";
  const marks = [mark(code, "b", "used"), mark(code, "c", "unused"), mark(code, "d", "unused")];
  const shapes = marksHtml(code, marks).matchAll(/data-mark="(\w+)">/g);
  expect([...shapes].map(([, fate]) => fate)).toEqual(["used", "unused"]);
});

test("markup in the code stays text", () => {
  const code = `a ?? "><img src=x>&amp;"`;
  expect(draw(highlightHtml(code, { start: 5, end: code.length }))).toEqual([
    "0|a ?? [&quot;>&lt;img src=x>&amp;amp;&quot;]",
  ]);
});

test("places outside the code draw nothing", () => {
  expect(highlightHtml("a", { start: 5, end: 9 })).toBe("");
  expect([0, 3, undefined].map((line) => errorLineHtml("a\nb", line))).toEqual(["", "", ""]);
  expect(errorLineHtml("a\nb", 2)).toContain("--row:1");
});
