import { readdirSync, readFileSync, statSync } from "node:fs";

const NOTICE_FILE = /^(licen[cs]e|notice|third-?party-?notices)/i;

interface Manifest {
  name: string;
  version: string;
  license?: string;
}

/** The folder of the package that a bundled module came from; none for the project's own code. */
export function packageFolderOf(moduleId: string): string | undefined {
  return /^[^\0]*node_modules\/(?:@[^/]+\/)?[^/.][^/]*/.exec(moduleId)?.[0];
}

function noticeTexts(path: string): string[] {
  if (statSync(path).isFile()) return [readFileSync(path, "utf8").trim()];
  return readdirSync(path)
    .filter((name) => NOTICE_FILE.test(name))
    .flatMap((name) => noticeTexts(`${path}/${name}`));
}

function noticeFor(folder: string): string {
  const { name, version, license } = JSON.parse(
    readFileSync(`${folder}/package.json`, "utf8"),
  ) as Manifest;
  return [`${name} ${version} (${license ?? "see below"})`, ...noticeTexts(folder)].join("\n\n");
}

/** The project's own licence, then each package's name, version and notices. */
export function licenceNotices(packageFolders: Iterable<string>): string {
  const sections = [
    `Option Defaults\n\n${readFileSync("LICENSE", "utf8").trim()}`,
    "The site includes the following libraries and fonts.",
    ...new Set([...packageFolders].map(noticeFor).sort()),
  ];
  // The byte-order mark tells a browser the encoding on hosts that do not.
  return `\uFEFF${sections.join(`\n\n${"=".repeat(78)}\n\n`)}\n`;
}
