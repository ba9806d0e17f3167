import { expect, test } from "vitest";
import { placeToContinue } from "../../../src/progress/course-progress.ts";

const CHAPTERS = [
  { slug: "option", ids: ["option/a"] },
  { slug: "or", ids: ["or/a", "or/b"] },
  { slug: "or-else", ids: ["or-else/a"] },
];

test.each([
  [[], undefined],
  [["edit playground", "passed retired/a"], undefined],
  [["passed or/a", "edit or/example", "edit playground"], "or/example"],
  [["edit or-else/a", "hints or/b"], "or/b"],
  [["passed or/a", "choice or/b"], "or-else"],
  [["passed or-else/a"], "option"],
  [["passed option/a", "passed or/a", "choice or/b", "passed or-else/a"], "progress"],
])("after %j, Continue leads to %s", (history, place) => {
  const entries = history.map((step, at) => {
    const [field, lab] = step.split(" ");
    return { field, lab, at };
  });
  expect(placeToContinue(CHAPTERS, entries)).toBe(place);
});
