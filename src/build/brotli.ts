import { createHash } from "node:crypto";
import { copyFileSync, existsSync, globSync, mkdirSync, readFileSync } from "node:fs";
import { rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { brotliCompress } from "node:zlib";
import type { AstroIntegration } from "astro";

/** Brotli's best takes seconds for each megabyte, and the large files seldom change. */
const CACHE = "node_modules/.cache/brotli";

async function compress(path: string): Promise<void> {
  const content = readFileSync(path);
  const cached = join(CACHE, createHash("sha256").update(content).digest("hex"));
  if (!existsSync(cached)) {
    // Named only when whole, in case the build is interrupted or another runs beside it.
    const partial = `${cached}.${crypto.randomUUID()}`;
    await writeFile(partial, await promisify(brotliCompress)(content));
    await rename(partial, cached);
  }
  copyFileSync(cached, `${path}.br`);
}

/** Writes a `.br` beside each page, script and stylesheet, for a server to send as it is. */
export async function writeBrotli(directory: string): Promise<void> {
  mkdirSync(CACHE, { recursive: true });
  const names = globSync("**/*.{html,js,css}", { cwd: directory });
  await Promise.all(names.map((name) => compress(join(directory, name))));
}

/** Goes last among the integrations, when no file will change again. */
export function brotli(): AstroIntegration {
  return {
    name: "brotli",
    hooks: { "astro:build:done": ({ dir }) => writeBrotli(fileURLToPath(dir)) },
  };
}
