import { expect, test } from "vitest";
import { listChapters, readLessonFile } from "../../src/course/chapters.ts";
import { loadPredictionBeliefs } from "../../src/practice/prediction-beliefs.ts";
import { SEED_BELIEFS } from "../../src/practice/seeds/question.ts";
import { outputAsBelieved } from "../unit/practice/as-believed.ts";

test("a choice with a Belief line is what that belief would print", async () => {
  const predictions = await loadPredictionBeliefs();
  for (const [id, beliefs] of Object.entries(predictions)) {
    const [slug, name] = id.split("/");
    const { folder } = listChapters().find((chapter) => chapter.slug === slug);
    const source = readLessonFile(`${folder}/predictions/${name}/program.ts`);
    for (const [output, belief] of Object.entries(beliefs))
      expect.soft(output, `${id}, "Belief: ${belief}"`).toBe(outputAsBelieved(source, belief));
  }
  expect(
    Object.values(predictions).flatMap(Object.values),
    "the beliefs that some prediction can show",
  ).toEqual(expect.arrayContaining(SEED_BELIEFS));
}, 60_000);
