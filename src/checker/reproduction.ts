import { LIBRARY } from "../protocol/specifiers.ts";
import type { Case, Check } from "./index.ts";
import { codeOf, isDeclaration, isObserved, type Transcript } from "./script.ts";

const PAUSE = "const pause = () => new Promise((go) => setTimeout(go));";

/** Leaves out declarations that nothing after them names. */
function namedLater(codes: string[], index: number): boolean {
  const [, name] =
    /^(?:const|let) (\w+) = (?:\(.*\) =>|\[|false|true|\d)/.exec(codes[index] ?? "") ?? [];
  return !name || codes.slice(index + 1).some((code) => new RegExp(`\\b${name}\\b`).test(code));
}

/** A case as a block of code that prints what it did. `transcripts` tell which lines may throw. */
function blockOf(lines: Case, transcripts: Transcript[], check: Check, imported: string[]): string {
  const codes = lines.map(codeOf);
  const statements = lines.flatMap((line, index) => {
    const code = codes[index] ?? "";
    if (isDeclaration(line)) return namedLater(codes, index) ? [code] : [];
    if (check.async)
      return [
        isObserved(line) ? `${code}.then(console.log, console.log);` : code,
        "await pause();",
      ];
    const statement = isObserved(line) ? `console.log(${code});` : code;
    const throws = transcripts.some((transcript) => transcript[index]?.endings.get(index)?.threw);
    return throws && index < lines.length - 1 ? [`try { ${statement} } catch {}`] : [statement];
  });
  const lacking = ["None", "Some"].filter(
    (name) =>
      !imported.includes(name) &&
      !check.exports.includes(name) &&
      statements.some((code) => new RegExp(`\\b${name}[(<]`).test(code)),
  );
  const opening = [
    ...(lacking.length > 0
      ? [`const { ${lacking.join(", ")} } = await import("${LIBRARY}");`]
      : []),
    ...(check.async ? [PAUSE] : []),
  ];
  // A block, so that its names do not clash with those of the reader's own lines.
  return `{\n${[...opening, ...statements].join("\n").replace(/^/gm, "  ")}\n}`;
}

export function reproductionOf(
  parts: { lines: Case; transcripts: Transcript[] }[],
  check: Check,
  imported: string[],
): string {
  return parts
    .map(({ lines, transcripts }) => blockOf(lines, transcripts, check, imported))
    .join("\n");
}
