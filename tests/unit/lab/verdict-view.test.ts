import { parse } from "node-html-parser";
import { h } from "preact";
import { render } from "preact-render-to-string";
import { expect, test } from "vitest";
import { checkAndSeek } from "../../../src/course/audit.ts";
import { VerdictView } from "../../../src/lab/views/VerdictView.tsx";

async function viewOf(body) {
  const source = `import { Some } from "option-defaults";\nexport function position(playlist, title) {\n  ${body}\n}`;
  const verdict = await checkAndSeek(source, "content/chapters/01-option/exercises/find-the-track");
  const html = render(h(VerdictView, { verdict, source, seeking: false, onHighlight() {} }));
  return parse(html, { blockTextElements: {} });
}

test("a case of one call is told as that call, and the reader's markup stays text", async () => {
  const view = await viewOf('return "<img src=x>";');
  expect(view.querySelector("[data-failing] code").text).toBe('position(["Dawn"], "Dawn")');
  expect(view.querySelectorAll("[data-failing] dd").map(({ text }) => text.trim())).toEqual([
    "returns Some(0)",
    'returns "<img src=x>"',
  ]);
  expect(view.querySelectorAll("img, ol")).toEqual([]);
});

test("a cause names its line, and the change is behind a disclosure", async () => {
  const view = await viewOf("return playlist.indexOf(title);");
  expect(view.querySelector("[data-proved-cause]").getAttribute("data-line")).toBe("3");
  expect(view.querySelector("[data-proved-cause]").text).not.toContain("Some(");
  expect(view.querySelector("details:not([open]) ins").text).toContain(
    "return Some(playlist.indexOf(title));",
  );
});
