import { spawnSync } from "node:child_process";

/** Runs a shell command in view of the user, and says whether it succeeded. */
export function succeeds(command: string): boolean {
  return spawnSync(command, { shell: true, stdio: "inherit" }).status === 0;
}

export function exitWith(message: string): never {
  console.error(message);
  process.exit(1);
}
