import { existsSync, globSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Section } from "../../protocol/sections.ts";
import { pageSections } from "./page-sections.ts";
import { withPhrases } from "./phrases.ts";

/** Every section of the site built in `directory`, with the phrases that `content/` has now. */
export function siteSections(directory: string): Section[] {
  const folders = globSync("content/{chapters,pages}/*/index.mdx").map(dirname).sort();
  return folders.flatMap((folder) => {
    const slug = basename(folder).replace(/^\d+-/, "");
    // The front page only lists the others.
    if (slug === "home") return [];
    const html = readFileSync(join(directory, slug, "index.html"), "utf8");
    const path = join(folder, "search.yaml");
    const yaml = existsSync(path) ? readFileSync(path, "utf8") : "";
    // A heading with only other headings under it has nothing to show as a hit.
    return withPhrases(pageSections(`/${slug}/`, html), yaml, path).filter(
      ({ text, phrases }) => text !== "" || phrases.length > 0,
    );
  });
}
