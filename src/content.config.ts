import { docsSchema, i18nSchema } from "@astrojs/starlight/schema";
import { glob } from "astro/loaders";
import { z } from "astro/zod";
import { defineCollection } from "astro:content";
import { dirname } from "node:path";
import { slugOf } from "./course/chapters.ts";

function routeOf({ entry }: { entry: string }): string {
  const slug = slugOf(dirname(entry));
  return slug === "home" ? "index" : slug;
}

export const collections = {
  docs: defineCollection({
    loader: glob({ base: "content", pattern: "{chapters,pages}/*/index.mdx", generateId: routeOf }),
    schema: docsSchema({
      extend: z.object({ description: z.string(), part: z.string().optional() }),
    }),
  }),
  // Starlight's own wording, where this site words it differently.
  i18n: defineCollection({
    loader: () => [{ id: "en-GB", "sidebarNav.accessibleLabel": "Course" }],
    schema: i18nSchema(),
  }),
};
