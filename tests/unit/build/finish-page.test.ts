import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { finishPage } from "../../../src/build/finish-page.ts";
import { timingClass } from "../../../src/protocol/mentions.ts";

const pageWith = (content) =>
  `<!DOCTYPE html><html data-theme="light"><head><meta charset="utf-8"></head>` +
  `<body><div class="sl-markdown-content">${content}</div></body></html>`;

describe("links", () => {
  test.each([
    ["/", "/or/", "/or/"],
    ["/course/", "/or/#chaining", "/course/or/#chaining"],
    ["/course/", "/", "/course/"],
    ["/course/", "/course/or/", "/course/or/"],
    ["/course/", "#chaining", "#chaining"],
    ["/course/", "//example.org/", "//example.org/"],
    ["/course/", "https://example.org/", "https://example.org/"],
    ["/rust/", "/rust/", "/rust/rust/"],
    ["/rust/", "/rust/#moves", "/rust/rust/#moves"],
  ])("under %s, %s becomes %s", (base, written, served) => {
    const hint = (target) => pageWith(`<template><a href="${target}">link</a></template>`);
    expect(finishPage(hint(written), { base })).toBe(hint(served));
  });
});

describe("method colours", () => {
  test.each(["or", ".or()", "or(load())", "get_or_insert", "Map.getOrInsert", "Option::unwrap_or"])(
    "%s is eager",
    (code) => expect(timingClass(code)).toBe("od-eager"),
  );

  test.each([
    "orElse",
    "this.cache.orElse(load)",
    "or_else(|| x)",
    "Map.prototype.getOrInsertComputed",
    "??=",
  ])("%s is lazy", (code) => expect(timingClass(code)).toBe("od-lazy"));

  test.each(["order", "orElseGet", "Optional.orElse", "or(a).orElse(b)", "a ?? b", ""])(
    "'%s' is neither",
    (code) => expect(timingClass(code)).toBeUndefined(),
  );

  test("prose is coloured, unless the author opts out", () => {
    const optedOut = `<code class="od-eager">orElse</code><p class="od-plain"><code>or</code></p>`;
    const finished = finishPage(pageWith(`<code>orElse(() =&gt; 1)</code>${optedOut}`), {
      base: "/",
    });
    expect(finished.replaceAll(' translate="no"', "")).toBe(
      pageWith(
        `<span class="od-unbroken"><code class="od-lazy">orElse(() =&gt; 1)</code></span>${optedOut}`,
      ),
    );
  });
});

test("a fate in bold becomes its badge", () => {
  const other = "<strong>used once</strong>";
  expect(finishPage(pageWith(`<strong>wasted</strong>${other}`), { base: "/" })).toBe(
    pageWith(`<strong class="od-fate" data-mark="wasted">wasted</strong>${other}`),
  );
});

test("code and data pass through untouched", () => {
  const page = pageWith(
    `<pre translate="no"><code>or</code>\n  x</pre><textarea>\n a &lt;b&gt; &amp;&amp; c</textarea><!-- note -->` +
      `<p data-json="{&quot;a&quot;:&quot;<b>&quot;}"></p><script>if (a <b) go("<a>")</script>`,
  );
  expect(finishPage(page, { base: "/course/" })).toBe(page);
});

test("the policy allows the page's scripts and the frame's, and no other inline script", () => {
  const page = pageWith(`<script>one()</script><script type="application/json">{}</script>`);
  const finished = finishPage(page, { base: "/", frameScripts: ["two()"] });
  const hash = (script) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`;
  expect(finished).toContain(
    `script-src 'self' 'unsafe-eval' blob: ${hash("one()")} ${hash("two()")};`,
  );
});
