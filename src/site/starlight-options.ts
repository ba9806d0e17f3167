import type { StarlightUserConfig } from "@astrojs/starlight/types";
import { sidebarGroups } from "./sidebar.ts";

export function starlightOptions(): StarlightUserConfig {
  return {
    title: "Option Defaults",
    locales: { root: { label: "English", lang: "en-GB" } },
    sidebar: sidebarGroups(),
    tableOfContents: false,
    expressiveCode: false,
    markdown: { processedDirs: ["./content/"] },
    customCss: ["tokens", "controls", "theme"].map((name) => `./src/site/styles/${name}.css`),
  };
}
