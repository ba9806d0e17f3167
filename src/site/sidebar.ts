import { existsSync } from "node:fs";
import { listChapters } from "../course/chapters.ts";

interface SidebarGroup {
  label: string;
  items: { slug: string }[];
}

const TOOLS = ["practice", "playground", "cheat-sheet", "reference", "progress", "offline"];

/** The chapters under their parts, then the pages that are not part of the course. */
export function sidebarGroups(): SidebarGroup[] {
  const parts = Map.groupBy(listChapters(), (chapter) => chapter.part);
  const tools = TOOLS.filter((slug) => existsSync(`content/pages/${slug}/index.mdx`));
  return [
    ...[...parts].map(([label, chapters]) => ({
      label,
      items: chapters.map(({ slug }) => ({ slug })),
    })),
    {
      label: "Keep at hand",
      items: tools.map((slug) => ({ slug })),
    },
  ];
}
