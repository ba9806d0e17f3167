/** The item that begins with these words, as far as its closing brace, moved to the left margin. */
function itemStartingWith(words: string, lines: string[], path: string): string {
  const starts = lines.flatMap((line, row) => (line.trimStart().startsWith(words) ? [row] : []));
  if (starts.length !== 1)
    throw new Error(`${path} needs one line that begins "${words}", and has ${starts.length}.`);
  const rest = lines.slice(starts[0]);
  const [opening = ""] = rest;
  const indent = opening.search(/\S/);
  const last = opening.endsWith("{") ? rest.indexOf(`${" ".repeat(indent)}}`) : 0;
  if (last === -1) throw new Error(`${path} has no closing brace in line with "${words}".`);
  return rest
    .slice(0, last + 1)
    .map((line) => line.slice(indent))
    .join("\n");
}

/** The parts of a Rust program that a lesson is about. `path` only names it in an error. */
export function excerptOf(source: string, items: string[], path: string): string {
  const lines = source.split(/\r?\n/);
  return items.map((words) => itemStartingWith(words, lines, path)).join("\n\n");
}
