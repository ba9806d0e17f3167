import { expect, test } from "vitest";
import { pageSections } from "../../../src/build/search/page-sections.ts";
import { withPhrases } from "../../../src/build/search/phrases.ts";

const sections = pageSections(
  "/or/",
  `<meta name="description" content="In short."><h1>Or</h1>
  <div class="sl-markdown-content">
    <p>Call <code>or</code>.</p><p>It is <b>eager</b>.</p>
    <div><h2 id="first">First</h2></div>
    <p>Before &lt;it&gt;.</p>
    <od-lab id="task" data-kind="exercise">
      <h3>A task</h3><p>Do it.</p><div data-pagefind-ignore>The solution.</div>
    </od-lab>
    <p>After.</p>
    <h2 id="recap">Recap</h2>
    <pre><span class="error">error[E0382]: moved</span><span>let x</span></pre>
  </div>`,
);

test("a page is split at its headings and exercises, without its spoilers", () => {
  expect(sections.map(({ anchor, heading, kind, text }) => [anchor, heading, kind, text])).toEqual([
    ["", "", "explanation", "In short. Call `or`. It is eager."],
    ["first", "First", "explanation", "Before <it>. After."],
    ["task", "Exercise: A task", "exercise", "Do it."],
    ["recap", "Recap", "summary", "error[E0382]: moved."],
  ]);
});

test("phrases go to the sections that they are listed under", () => {
  const declared = withPhrases(sections, "top: [one]\nfirst: [two, three]", "search.yaml");
  expect(declared.map(({ phrases }) => phrases)).toEqual([["one"], ["two", "three"], [], []]);
});

test.each([
  ["second: [two]", `search.yaml names "second", but the page's sections are: top, first,`],
  ["first: two", "search.yaml must give each anchor a list of phrases"],
  ["first:\n  - error: moved", "quotes round any that has a colon"],
])("the build refuses %j", (yaml, message) => {
  expect(() => withPhrases(sections, yaml, "search.yaml")).toThrow(message);
});
