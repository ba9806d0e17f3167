import { globSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { loadPlacement, replayAnswers, strayLessons } from "../../src/course/audit.ts";
import { listPageFolders } from "../../src/course/chapters.ts";
import { placementsIn } from "../../src/course/outline.ts";
import { typeErrors } from "../type-errors.ts";
import { unknownNames } from "./unknown-names.ts";

test("every lesson and every check type-checks", () => {
  const shown = globSync("content/**/*.ts", { exclude: ["**/wrong/*"] });
  expect(shown).not.toHaveLength(0);
  expect(typeErrors(shown)).toBe("");
});

describe.each(listPageFolders())("%s", (folder) => {
  const placements = placementsIn(folder);

  test("shows each of its lessons once", () => {
    expect(strayLessons(folder)).toEqual([]);
  });

  test.each(placements)("$component $name runs as it is meant to", async (placement) => {
    await expect(loadPlacement(folder, placement)).resolves.toBeDefined();
  });

  test.each(placements.filter(({ component }) => component === "Exercise"))(
    "$name: the starter fails, right answers pass and wrong ones break the rule that they name",
    async ({ name }) => {
      const home = `${folder}/exercises/${name}`;
      const answers = await replayAnswers(home);
      expect(
        answers.filter(({ problem }) => problem).map(({ path, problem }) => `${path} ${problem}`),
      ).toEqual([]);
      for (const { path, verdict } of answers.filter(({ verdict }) => verdict.failing))
        expect
          .soft(unknownNames(verdict.failing.story, home), `names new to the reader of ${path}`)
          .toEqual([]);
    },
  );
});
