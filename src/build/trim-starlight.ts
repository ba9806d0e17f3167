import type { Plugin } from "vite";
import { patching } from "./patches.ts";

/**
 * Drops Starlight's spacing of list items that hold paragraphs. Its selector has a browser restyle
 * the whole of a lab after any change inside it, and so after every key.
 */
export function trimStarlight(): Plugin {
  const rule = /\.sl-markdown-content\s+:is\(ol, ul\):has\(> li[^{]*\{[^}]*\}/;
  return patching("trim-starlight", [
    { file: "starlight/dist/style/markdown.css", replacements: [[rule, ""]] },
  ]);
}
