import { packCheck, type KeptAnswers, type Rule } from "../protocol/check.ts";
import { listFolder, readLessonFile } from "./chapters.ts";
import { readLessonText } from "./markdown.ts";

/** A kept wrong answer, with what its opening comments declare. */
export interface WrongAnswer {
  name: string;
  /** Without those comments. */
  source: string;
  /** The id of the first rule that it breaks. */
  breaks?: string;
  /** What is true of any answer that behaves as this one does. */
  mistake?: string;
}

const DECLARATIONS = /^\/\/ Breaks: (.*)\n(?:\/\/ Mistake: (.*(?:\n\/\/ .*)*)\n)?/;

export function readWrongAnswers(home: string): WrongAnswer[] {
  return listFolder(`${home}/wrong`).map((file) => {
    const text = readLessonFile(`${home}/wrong/${file}`);
    const [comments = "", breaks, mistake] = DECLARATIONS.exec(text) ?? [];
    const source = text.slice(comments.length);
    return {
      name: file.replace(/\.ts$/, ""),
      source,
      breaks,
      mistake: mistake?.replaceAll("\n// ", " "),
    };
  });
}

export function readRules(home: string): Rule[] {
  const path = `${home}/task.md`;
  const rules = readLessonText(path)
    .namedSections("Rule")
    .map(({ name, text }) => {
      const [words, hint] = text.split(/\n+Hint: /).map((part) => part.replace(/\s+/g, " "));
      if (!words || !hint)
        throw new Error(`${path}: the rule "${name}" needs its words, and then "Hint: …".`);
      return { id: name, words, hint };
    });
  if (rules.length < 2 || rules.length > 5)
    throw new Error(`${path} needs two to five "## Rule: <id>" sections.`);
  return rules;
}

/** An exercise's check, packed as a run takes it. */
export function readCheck(home: string): string {
  return packCheck({
    script: readLessonFile(`${home}/check.ts`),
    model: readLessonFile(`${home}/solution.ts`),
    rules: readRules(home),
  });
}

export function readKeptAnswers(home: string): KeptAnswers {
  const right = ["solution.ts", ...listFolder(`${home}/right`).map((file) => `right/${file}`)];
  return {
    right: right.map((file) => readLessonFile(`${home}/${file}`)),
    wrong: readWrongAnswers(home).flatMap(({ source, mistake }) =>
      mistake ? [{ words: mistake, source }] : [],
    ),
  };
}
