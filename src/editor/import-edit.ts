import type { Replacement } from "../report/types.ts";

const LIBRARY_IMPORT = /^([ \t]*import\s*\{)([^}]*)\}\s*from\s*["']option-defaults["']/m;

/** The edit that imports a name from the library; none if the code has that name already. */
export function importEdit(code: string, name: string): Replacement | undefined {
  const declared = `\\b(?:class|const|enum|function|interface|let|type|var)\\s+${name}\\b`;
  const imported = `\\bimport\\b[^;"'(]*\\b${name}\\b(?!\\s+as\\b)[^;"'(]*\\bfrom\\b`;
  if (new RegExp(`${declared}|${imported}`).test(code)) return undefined;

  const found = LIBRARY_IMPORT.exec(code);
  if (!found) return { start: 0, end: 0, text: `import { ${name} } from "option-defaults";\n` };
  const [, opening = "", list = ""] = found;
  const start = found.index + opening.length;
  // A list with comments or line breaks keeps its shape.
  if (/[\n/]/.test(list)) return { start, end: start, text: ` ${name},` };
  const names = [...list.split(","), name].map((each) => each.trim()).filter(Boolean);
  return { start, end: start + list.length, text: ` ${names.sort().join(", ")} ` };
}
