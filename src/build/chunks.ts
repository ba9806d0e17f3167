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
    // One stylesheet for the site. A chapter would wait for six, and they compress better as one.
    config: () => ({ build: { cssCodeSplit: false } }),
    configEnvironment: (name) => (name === "client" ? { build } : undefined),
  };
}
