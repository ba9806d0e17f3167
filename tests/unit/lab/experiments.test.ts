import { expect, test } from "vitest";
import { initialState } from "../../../src/lab/state/state.ts";
import { stateAfter } from "../../../src/lab/state/store.ts";
import { referencesIn } from "../../../src/static-diagrams/references.ts";

const all = [[["at(0)", "at(60)"]], [["at(0)", "at(100)"]]];
const trying = (index) => ({ type: "tried", edits: all[index], all });
const after = (...events) =>
  events.reduce(stateAfter, initialState("example", { source: "look.at(0);", report: {} }));

test("a second experiment replaces the first, and Undo leads back past both", () => {
  const typed = { type: "typed", text: "look.at(0); // mine" };
  expect(after(typed, trying(0), trying(1)).text).toBe("look.at(100); // mine");
  expect(after(typed, trying(0), trying(1), { type: "undone" }).text).toBe(typed.text);
});

test("an experiment that was saved is not taken for the reader's own edit", () => {
  const { notices } = after({ type: "draft-restored", text: "look.at(60);" }, trying(1));
  expect(notices.undo).toEqual({ after: "tried", text: "look.at(0);" });
});

test("the way back to an edit that it did not fit outlasts typing", () => {
  const events = [
    { type: "typed", text: "mine" },
    trying(0),
    { type: "typed", text: "x" },
    { type: "undone" },
  ];
  expect(after(...events).text).toBe("mine");
});

test("a picture's arrows follow identity, not equality", async () => {
  const source =
    'import { Some } from "option-defaults";\nconst a = [1];\nconst b = Some(a);\nconst c = [1];\nlet d = 2;';
  const { holders } = await referencesIn("a.ts", source);
  expect(holders.map(({ to, text }) => to ?? text)).toEqual([0, 0, 1, "2"]);
});
