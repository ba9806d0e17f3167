import { packCheck } from "../protocol/check.ts";
import { listFolder, readLessonFile } from "./chapters.ts";

/** A kept wrong answer, with what its opening comment declares. */
export interface WrongAnswer {
  name: string;
  /** Without that comment. */
  source: string;
  /** What is true of any answer that behaves as this one does. */
  mistake?: string;
  /** The id of the explanation that it must get, or "none". */
  explainedAs?: string;
}

export function readWrongAnswers(home: string): WrongAnswer[] {
  return listFolder(`${home}/wrong`).map((file) => {
    const name = file.replace(/\.ts$/, "");
    const text = readLessonFile(`${home}/wrong/${file}`);
    const [comment = "", kind, words = ""] =
      /^\/\/ (Mistake|Explained as): (.*(?:\n\/\/ .*)*)\n/.exec(text) ?? [];
    const source = text.slice(comment.length);
    if (kind === "Mistake")
      return { name, source, mistake: words.replaceAll("\n// ", " "), explainedAs: name };
    return { name, source, explainedAs: kind && words };
  });
}

/** An exercise's check, packed as a run takes it. */
export function readCheck(home: string): string {
  return packCheck({
    script: readLessonFile(`${home}/check.ts`),
    model: readLessonFile(`${home}/solution.ts`),
    mistakes: readWrongAnswers(home).flatMap(({ name, source, mistake }) =>
      mistake ? [{ id: name, explanation: mistake, source }] : [],
    ),
  });
}
