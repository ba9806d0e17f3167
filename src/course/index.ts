// The lessons under content/, read and run at build time.

export { chapterOf } from "./chapters.ts";
export { loadComparison, loadExample, loadExercise, loadPrediction } from "./lessons.ts";
export { outlineCourse } from "./outline.ts";
export { runAtBuild } from "./run.ts";
