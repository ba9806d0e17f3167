// Builds the site, unless dist/ was built from exactly these files and settings.
import { createHash } from "node:crypto";
import { existsSync, globSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { exitWith, succeeds } from "./command.ts";

const INPUTS = ["{src,content,public}/**", "*.{json,mjs}"];
// Inside dist/, so that any other build wipes it.
const STAMP = "dist/.built-from";

function fingerprint(): string {
  const hash = createHash("sha256").update(`${process.env.BASE_PATH} ${process.env.SITE_URL}`);
  for (const path of globSync(INPUTS).sort()) {
    if (statSync(path).isFile()) hash.update(`\0${path}\0`).update(readFileSync(path));
  }
  return hash.digest("hex");
}

const current = fingerprint();
if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== current) {
  if (!succeeds("npm run build")) exitWith("The site could not be built: see the error above.");
  writeFileSync(STAMP, current);
}
