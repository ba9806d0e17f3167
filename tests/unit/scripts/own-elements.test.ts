import stylelint from "stylelint";
import { expect, test } from "vitest";

async function brokenRules(codeFilename, code) {
  const { results } = await stylelint.lint({ code, codeFilename });
  return results[0].warnings.map(({ rule }) => rule);
}

const SHEET = "src/lab/styles/lab-pane.css";

test.each([
  ".lab",
  ".lab-bar > p > a",
  ".lab-bar > * + *",
  '[data-scripts="on"] .lab-rust::before',
  ":is(.lab-bar, .lab-tools) > button",
])("a lab's sheet may style %s", async (selector) => {
  expect(await brokenRules(SHEET, `${selector} { color: red }`)).toEqual([]);
});

test.each([
  "[data-status] { color: red }",
  ".lab [data-status] { color: red }",
  ".lab { p { color: red } }",
  ".lab { @media print { p { color: red } } }",
  ".lab + p { color: red }",
  ".label { color: red }",
  ".lab .trace { color: red }",
  ":is(.lab, .trace) { color: red }",
  "p:not(.lab) { color: red }",
  "@keyframes appear { from { color: red } }",
])("a lab's sheet may not have %s", async (code) => {
  expect(await brokenRules(SHEET, code)).toEqual(["project/own-elements"]);
});

test.each([
  ["<style>p a { color: red }</style>", []],
  ["<style>p > :global(a) { color: red }</style>", []],
  ["<style>p :global(a) { color: red }</style>", ["project/own-elements"]],
  ["<style is:global>a { color: red }</style>", ["project/own-elements"]],
])("a component's %s breaks %j", async (code, rules) => {
  expect(await brokenRules("src/lab/Lab.astro", code)).toEqual(rules);
});

test("a width must have a name, and a shared sheet must leave features alone", async () => {
  expect(await brokenRules(SHEET, "@media (width < 33rem) { .lab { color: red } }")).toEqual([
    "media-feature-name-disallowed-list",
  ]);
  expect(await brokenRules("src/site/styles/prose.css", ".lab-bar { color: red }")).toEqual([
    "selector-disallowed-list",
  ]);
});
