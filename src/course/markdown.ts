import { Marked } from "marked";
import { markedSmartypants } from "marked-smartypants";
import { readLessonFile } from "./chapters.ts";

/** A task or a question: a title, an opening, and sections under second-level headings. */
export interface LessonText {
  title: string;
  opening: string;
  /** The Markdown of each section with this heading, in order. */
  sections(heading: string): string[];
  /** Those whose heading is `<kind>: <name>`. */
  namedSections(kind: string): { name: string; text: string }[];
  /** The Markdown of a section that must stand exactly once. */
  section(heading: string): string;
}

export function readLessonText(path: string): LessonText {
  const [head = "", ...parts] = readLessonFile(path).split(/^## +/m);
  const [, title, opening = ""] = /^# +(.+)\n([^]*)$/.exec(head) ?? [];
  if (!title) throw new Error(`${path} must begin with a title: "# …".`);
  const sections = (heading: string): string[] =>
    parts
      .filter((part) => part.startsWith(`${heading}\n`))
      .map((part) => part.slice(heading.length).trim());
  return {
    title,
    opening: opening.trim(),
    sections,
    namedSections: (kind) =>
      parts.flatMap((part) => {
        const [, name, text = ""] = new RegExp(`^${kind}: (.+)\\n([^]*)$`).exec(part) ?? [];
        return name ? [{ name, text: text.trim() }] : [];
      }),
    section(heading) {
      const [only, another] = sections(heading);
      if (!only || another) throw new Error(`${path} needs one "## ${heading}" section.`);
      return only;
    },
  };
}

// Curly quotes, as on the page around it.
const marked = new Marked(markedSmartypants());

export function toHtml(markdown: string): string {
  return marked.parse(markdown, { async: false });
}

/** For one line, which needs no paragraph. */
export function toInlineHtml(markdown: string): string {
  return marked.parseInline(markdown, { async: false });
}
