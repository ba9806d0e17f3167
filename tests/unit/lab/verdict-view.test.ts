import { parse } from "node-html-parser";
import { h } from "preact";
import { render } from "preact-render-to-string";
import { expect, test } from "vitest";
import { runAtBuild } from "../../../src/course/index.ts";
import { VerdictView } from "../../../src/lab/views/VerdictView.tsx";

test("a failing case is shown as code, and its markup stays text", async () => {
  const reproduction = 'const tag = "<img src=x>";\n\nshow(tag);';
  const report = await runAtBuild("");
  const mistake = { message: "No.", expected: "1", reproduction, report };
  const verdict = { passed: false, requirements: [], mistake };
  const html = render(h(VerdictView, { verdict, source: "", onHighlight() {} }));
  const view = parse(html, { blockTextElements: {} });
  expect(view.querySelector("pre").textContent.trim()).toBe(reproduction);
  expect(view.querySelectorAll("img")).toEqual([]);
  expect(view.querySelectorAll("dt").map(({ text }) => text)).toEqual(["Expected"]);
  expect(view.querySelectorAll("[data-add-case]")).toHaveLength(1);
});
