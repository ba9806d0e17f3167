import { globSync, readFileSync } from "node:fs";
import { parse } from "node-html-parser";

/** Every page in `dist/`, so that a new chapter is tested without being listed anywhere. */
export function builtPages() {
  const files = globSync("**/*.html", { cwd: "dist" }).sort();
  if (files.length === 0) throw new Error("dist/ has no pages: run npm run build first.");
  return files.map((file) => ({
    route: `/${file.replaceAll("\\", "/").replace(/index\.html$/, "")}`,
    html: () => parse(readFileSync(`dist/${file}`, "utf8")),
  }));
}
