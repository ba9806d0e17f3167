import type { Plugin } from "vite";

/** Each with all that it imports. Left alone, the views would be five files, and five requests. */
const GROUPS = [
  { name: "page", test: /astro:scripts\/page/, priority: 1 },
  { name: "views", test: /src[\\/](lab[\\/]views[\\/]index|live-figures[\\/]events)/ },
];

export function chunks(): Plugin {
  const build = { rolldownOptions: { output: { codeSplitting: { groups: GROUPS } } } };
  return {
    name: "chunks",
    configEnvironment: (name) => (name === "client" ? { build } : undefined),
  };
}
