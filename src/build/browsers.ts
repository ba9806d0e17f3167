import browserslistToEsbuild from "browserslist-to-esbuild";
import type { Plugin } from "vite";

/** The `browserslist` in package.json, as the bundlers name it. All browser code is lowered to it. */
export const BROWSER_TARGETS: string[] = browserslistToEsbuild();

/** A plugin, because Astro overrides a target that is given as an option. */
export function lowerForBrowsers(): Plugin {
  return {
    name: "lower-for-browsers",
    // Styles are built with the pages, in the server's environments.
    configEnvironment: (name) => ({
      build: { cssTarget: BROWSER_TARGETS, ...(name === "client" && { target: BROWSER_TARGETS }) },
    }),
  };
}
