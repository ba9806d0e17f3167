import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { readLessonFile } from "../course/chapters.ts";
import { editionOf, type RustOutcome } from "../course/rust-recording.ts";

/** `Option::is_none_or`, the newest thing that the programs use, arrived in Rust 1.82. */
const OLDEST_MINOR = 82;
export const RUSTC_NEEDED = `rustc 1.${OLDEST_MINOR} or later`;

const RUN_LIMIT_MS = 30_000;

/** "rustc 1.95.0", if PATH has one new enough for the project's programs. */
export function findRustc(): string | undefined {
  const { stdout } = spawnSync("rustc", ["--version"], { encoding: "utf8" });
  const version = /^rustc 1\.(\d+)\S*/.exec(stdout ?? "");
  return version && Number(version[1]) >= OLDEST_MINOR ? version[0] : undefined;
}

function linesOf(text: string): string[] {
  return text === "" ? [] : text.replace(/\r?\n$/, "").split(/\r?\n/);
}

/** Where the standard library's source is installed, messages name it by its full path. */
function withoutMachinePaths(message: string): string {
  return message.replace(/(-->|:::) .*[\\/](library[\\/])/g, "$1 $2");
}

function compileAndRunIn(folder: string, path: string): RustOutcome {
  const file = basename(path);
  const binary = join(folder, "program.exe");
  writeFileSync(join(folder, file), readLessonFile(path));

  const flags = [
    `--edition=${editionOf(path)}`,
    "--color=never",
    "--crate-name=program",
    "-o",
    binary,
  ];
  const build = spawnSync("rustc", [...flags, file], { cwd: folder, encoding: "utf8" });
  if (build.status !== 0) {
    const errorCodes = build.stderr.match(/(?<=^error\[)E\d+/gm);
    // No code means a typing slip or a missing linker, and neither is a lesson.
    if (!errorCodes) throw new Error(`${path} did not build:\n${build.error ?? build.stderr}`);
    return { compiles: false, errorCodes, message: linesOf(withoutMachinePaths(build.stderr)) };
  }

  const run = spawnSync(binary, { encoding: "utf8", timeout: RUN_LIMIT_MS });
  if (run.status !== 0) throw new Error(`${path} failed when run:\n${run.error ?? run.stderr}`);
  return { compiles: true, output: linesOf(run.stdout) };
}

/** Compiles the program at `path` with the rustc on PATH and, if that works, runs it. */
export function compileAndRun(path: string): RustOutcome {
  const folder = mkdtempSync(join(tmpdir(), "option-defaults-rust-"));
  try {
    return compileAndRunIn(folder, path);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Leaves out a message's wording, which differs between compiler versions. */
function summarise(outcome: RustOutcome): string {
  return outcome.compiles
    ? `compiles and prints ${JSON.stringify(outcome.output)}`
    : `is refused with ${outcome.errorCodes.join(", ")}`;
}

/** How the rustc on PATH treats the program at `path` otherwise than was recorded, if it does. */
export function differenceFrom(recorded: RustOutcome, path: string): string | undefined {
  const before = summarise(recorded);
  try {
    const now = summarise(compileAndRun(path));
    return now === before ? undefined : `As recorded, it ${before}. Here it ${now}.`;
  } catch (error) {
    return `As recorded, it ${before}. Here ${(error as Error).message}`;
  }
}
