import browserslistToEsbuild from "browserslist-to-esbuild";

/** The `browserslist` in package.json, as the bundlers name it. All browser code is lowered to it. */
export const BROWSER_TARGETS: string[] = browserslistToEsbuild();
