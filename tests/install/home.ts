// A reader's own computer: an empty folder, and the system's Node instead of the project's.
import { execFile, spawn } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { onTestFinished } from "vitest";

/** What npm adds for the script it runs would tell an inner npm that it is in this project. */
const FROM_NPM_RUN = /^(npm_(command|config_local_prefix|lifecycle|package|node_execpath)|NODE$)/;
const FROM_VITEST = /^(VITEST|NODE_ENV|TEST|MODE|DEV|PROD|SSR|BASE_URL)/;

export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !FROM_NPM_RUN.test(name) && !FROM_VITEST.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
};

export function emptyFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "option-defaults-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Gives what the command printed, or rejects with its `code`, `stdout` and `stderr`. */
export async function run(cwd: string, command: string, ...args: string[]) {
  const { stdout } = await promisify(execFile)(command, args, { cwd, env }).catch((error) => {
    error.message += error.stdout;
    throw error;
  });
  return stdout.trim();
}

/** Starts a server for the rest of the test, and gives the address it prints. */
export function serve(cwd: string, command: string, ...args: string[]) {
  // In a group of its own, because npx does not pass a signal on to the server.
  const child = spawn(command, args, { cwd, env, detached: true });
  onTestFinished(() => void (child.exitCode ?? process.kill(-child.pid)));
  return new Promise<string>((resolve, reject) => {
    let printed = "";
    child.stderr.on("data", (text) => (printed += text));
    child.stdout.on("data", (text) => {
      const address = /http:\S+(?=\n)/.exec((printed += text));
      if (address) resolve(address[0]);
    });
    child.on("exit", () => reject(new Error(`The server stopped:\n${printed}`)));
  });
}
