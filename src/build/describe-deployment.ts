import { createHash } from "node:crypto";
import { globSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { gzipSync } from "node:zlib";
import {
  DEPLOYMENT_META,
  type Manifest,
  MANIFEST_FILE,
  type SiteFile,
  WORKER_FILE,
} from "../offline/manifest.ts";

const NOT_FOR_READERS = [MANIFEST_FILE, WORKER_FILE, "sitemap*.xml", "robots.txt", "**/*.br"];

/** Names a built site by its content, stamps each page with the name, and lists the files. */
export function describeDeployment(directory: string): void {
  const names = globSync("**", { cwd: directory, exclude: NOT_FOR_READERS })
    .filter((name) => statSync(join(directory, name)).isFile())
    .sort();

  const content = createHash("sha256");
  for (const name of names) content.update(name).update(readFileSync(join(directory, name)));
  const deployment = content.digest("hex").slice(0, 16);

  for (const name of names.filter((name) => name.endsWith(".html"))) {
    stamp(join(directory, name), deployment);
  }
  const manifest: Manifest = { deployment, files: names.map((name) => describe(directory, name)) };
  writeFileSync(join(directory, MANIFEST_FILE), JSON.stringify(manifest));
}

function stamp(page: string, deployment: string): void {
  const stampOrHeadEnd = new RegExp(`(<meta name="${DEPLOYMENT_META}"[^>]*>)?</head>`);
  const meta = `<meta name="${DEPLOYMENT_META}" content="${deployment}">`;
  writeFileSync(page, readFileSync(page, "utf8").replace(stampOrHeadEnd, `${meta}</head>`));
}

function describe(directory: string, name: string): SiteFile {
  const content = readFileSync(join(directory, name));
  return {
    path: encodeURI(name.replaceAll(sep, "/").replace(/(^|\/)index\.html$/, "$1")),
    hash: createHash("sha256").update(content).digest("base64"),
    bytes: content.length,
    gzippedBytes: gzipSync(content).length,
  };
}
