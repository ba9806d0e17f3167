import type { StarlightUserConfig } from "@astrojs/starlight/types";
import { sidebarGroups } from "./sidebar.ts";

/** Starlight's components that the file of the same name in `shell/` stands in for. */
const SHELL = [
  "Footer",
  "Head",
  "Header",
  "Hero",
  "PageFrame",
  "PageTitle",
  "Sidebar",
  "ThemeProvider",
];
const STYLES = [
  "layers",
  "tokens",
  "theme",
  "columns",
  "bars",
  "prose",
  "controls",
  "frame",
  "ring",
];

export function starlightOptions(): StarlightUserConfig {
  return {
    title: "Option Defaults",
    titleDelimiter: "·",
    locales: { root: { label: "English", lang: "en-GB" } },
    sidebar: sidebarGroups(),
    // A lab needs the width, so a chapter's contents are in the sidebar.
    tableOfContents: false,
    expressiveCode: false,
    disable404Route: true,
    // The site has a search of its own: see search/.
    pagefind: false,
    markdown: { processedDirs: ["./content/"] },
    components: Object.fromEntries(SHELL.map((name) => [name, `./src/site/shell/${name}.astro`])),
    customCss: STYLES.map((name) => `./src/site/styles/${name}.css`),
  };
}
