import { None, Option, Some } from "option-defaults";

export function currentTheme(
  preview: Option<string>,
  saved: Option<string>,
  load: () => string,
): string {
  return preview.unwrapOrElse(() => saved.getOrInsertWith(load));
}

const saved = None<string>();
function load(): string {
  console.log("loading");
  return "paper";
}
console.log(currentTheme(Some("neon"), saved, load), saved);
console.log(currentTheme(None(), saved, load), saved);
console.log(currentTheme(None(), saved, load), saved);
