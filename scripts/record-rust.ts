// Records what rustc makes of the Rust programs named, or of all of them.
import { listRustPrograms, writeRecording } from "../src/course/rust-recording.ts";
import { compileAndRun, findRustc, RUSTC_NEEDED } from "../src/rust/rustc.ts";

function record(path: string, compiler: string): string {
  if (!path.endsWith(".rs")) throw new Error(`${path} is not a .rs file.`);
  const outcome = compileAndRun(path);
  writeRecording(path, compiler, outcome);
  return outcome.compiles
    ? `${path}: compiles; lines printed: ${outcome.output.length}`
    : `${path}: does not compile\n${outcome.message.join("\n")}\n`;
}

const compiler = findRustc();
if (!compiler) {
  console.error(`Recording needs ${RUSTC_NEEDED} on PATH. See https://rustup.rs`);
  process.exit(1);
}

const named = process.argv.slice(2);
for (const path of named.length > 0 ? named : listRustPrograms()) {
  try {
    console.log(record(path, compiler));
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
