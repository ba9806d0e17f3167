// Installs the dependencies if any is missing or stale. It runs before anything is installed,
// so it is plain JavaScript for Node 20 and imports no package.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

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

/** @param {string} command */
function runOrExit(command) {
  if (spawnSync(command, { shell: true, stdio: "inherit" }).status === 0) return;
  console.error(`"${command}" failed. It needs Node 20.20 or later and the npm registry.`);
  process.exit(1);
}

if (!matchesLockFile()) {
  console.log("Installing dependencies…");
  runOrExit("npm install --no-save --include=dev --no-audit --no-fund --loglevel=error");
}

// The `node` package fetches its binary in an install script, which a setting may have skipped.
if (!["node", "node.exe"].some((name) => existsSync(`node_modules/node/bin/${name}`))) {
  runOrExit("npm rebuild node");
}
