import { readFileSync } from "node:fs";
import subsetFont from "subset-font";

const COMMON = "node_modules/monaco-editor/esm/vs/base/common";

/** Each icon's name in code, with its name in styles and the character or icon that it stands for. */
function iconTable(): RegExpExecArray[] {
  const lists = ["codiconsLibrary", "codicons"].map((name) =>
    readFileSync(`${COMMON}/${name}.js`, "utf8"),
  );
  return [...lists.join().matchAll(/(\w+): register\('([\w-]+)', '?([\w-]+)'?\)/g)];
}

/** Monaco's icon font, as WOFF2, with only the icons that these source files name. */
export function iconsNamedIn(paths: string[], font: Buffer): Promise<Buffer> {
  const sources = paths.map((path) => readFileSync(path, "utf8")).join();
  const named = new Set(sources.match(/(?<=\bCodicon\.|\bcodicon-)[\w-]+/g));
  const table = iconTable();
  const codeOf = (target = ""): number =>
    Number(target) || Number(table.find(([, , id]) => id === target)?.[3]);
  const codes = table
    .filter(([, name = "", id = ""]) => named.has(name) || named.has(id))
    .map(([, , , target]) => codeOf(target));
  if (codes.length === 0) throw new Error("Monaco no longer lists its icons as it did.");
  return subsetFont(font, String.fromCodePoint(...codes), { targetFormat: "woff2" });
}
