// Installs the dependencies if any is missing or stale. It runs before anything is installed,
// so it is plain JavaScript for Node 20 and imports no package.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { ensureNode } from "./ensure-node.js";

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** @returns {boolean} */
function matchesLockFile() {
  /** @type {Record<string, { version: string, optional?: boolean }>} */
  const packages = readJson("package-lock.json").packages;
  return Object.entries(packages).every(([folder, { version, optional }]) => {
    if (folder === "" || optional) return true;
    const manifest = `${folder}/package.json`;
    return existsSync(manifest) && readJson(manifest).version === version;
  });
}

ensureNode();

if (!matchesLockFile()) {
  console.log("Installing dependencies…");
  const command = "npm install --no-save --include=dev --no-audit --no-fund --loglevel=error";
  if (spawnSync(command, { shell: true, stdio: "inherit" }).status !== 0) {
    console.error("The dependencies could not be installed: see npm's error above.");
    process.exit(1);
  }
}
