import { loadPrediction, outlineCourse } from "../course/index.ts";
import { ALL_BELIEFS, type PredictionBeliefs } from "./beliefs.ts";

/** Gathers the `Belief:` lines of the chapters' predictions, at build time. */
export async function loadPredictionBeliefs(): Promise<PredictionBeliefs> {
  const found: PredictionBeliefs = {};
  for (const chapter of outlineCourse()) {
    for (const { id } of chapter.tasks.filter(({ kind }) => kind === "prediction")) {
      const { choices } = await loadPrediction(chapter, id.slice(chapter.slug.length + 1));
      for (const choice of choices.filter(({ belief }) => belief !== undefined)) {
        const belief = ALL_BELIEFS.find((name) => name === choice.belief);
        if (!belief || choice.right) {
          throw new Error(
            `The prediction ${id} has "Belief: ${choice.belief}". That line belongs on a wrong ` +
              `choice, and names one of: ${ALL_BELIEFS.join(", ")}.`,
          );
        }
        (found[id] ??= {})[choice.output] = belief;
      }
    }
  }
  return found;
}
