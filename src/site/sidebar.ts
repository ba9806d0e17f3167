import { listChapters, listFolder } from "../course/chapters.ts";

interface SidebarGroup {
  label: string;
  items: { slug: string }[];
}

const TOOLS = ["playground", "cheat-sheet", "reference", "progress", "offline"];

/** The chapters under their parts, then the pages that are not part of the course. */
export function sidebarGroups(): SidebarGroup[] {
  const parts = Map.groupBy(listChapters(), (chapter) => chapter.part);
  const pages = listFolder("content/pages");
  return [
    ...[...parts].map(([label, chapters]) => ({
      label,
      items: chapters.map(({ slug }) => ({ slug })),
    })),
    {
      label: "Keep at hand",
      items: TOOLS.filter((slug) => pages.includes(slug)).map((slug) => ({ slug })),
    },
  ];
}
