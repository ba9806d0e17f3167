import * as v from "valibot";
import { parse as parseYaml } from "yaml";
import type { Section } from "../../protocol/sections.ts";

/** The key for the start of a page, which has no anchor. */
const TOP = "top";

const PhrasesByAnchor = v.record(v.string(), v.array(v.string()));

function readPhrases(yaml: string, path: string): Record<string, string[]> {
  try {
    return v.parse(PhrasesByAnchor, parseYaml(yaml) ?? {});
  } catch (cause) {
    throw new Error(
      `${path} must give each anchor a list of phrases, with quotes round any that has a colon: ${(cause as Error).message}`,
      { cause },
    );
  }
}

/** Gives a page's sections the phrases of its `search.yaml`. `path` only names that file in an error. */
export function withPhrases(sections: Section[], yaml: string, path: string): Section[] {
  const phrases = new Map(Object.entries(readPhrases(yaml, path)));
  const keys = sections.map(({ anchor }) => anchor || TOP);
  for (const key of phrases.keys()) {
    if (!keys.includes(key))
      throw new Error(`${path} names "${key}", but the page's sections are: ${keys.join(", ")}.`);
  }
  return sections.map((section) => ({
    ...section,
    phrases: phrases.get(section.anchor || TOP) ?? [],
  }));
}
