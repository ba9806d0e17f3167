import { globSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { chapterOf, loadComparison, runAtBuild } from "../../src/course/index.ts";
import { listRustPrograms, readRecording } from "../../src/course/rust-recording.ts";
import { differenceFrom, findRustc, RUSTC_NEEDED } from "../../src/rust/rustc.ts";

const programs = listRustPrograms();
const twins = programs.filter((path) => path.includes("/examples/"));

test("each recording belongs to a program", () => {
  expect(globSync("{content,tests}/**/*.rs.json")).toHaveLength(programs.length);
});

test.each(programs)("%s has a current recording that names no machine's paths", (path) => {
  expect(JSON.stringify(readRecording(path))).not.toMatch(/(-->|:::) (\/|\w:)/);
});

const linesOf = ({ logs }) => logs.flatMap((log) => log.text.split("\n"));

test.each(twins)(
  "%s prints what its TypeScript twin does, or is refused where that throws",
  async (path) => {
    const report = await runAtBuild(readFileSync(path.replace(/\.rs$/, ".ts"), "utf8"));
    const expected = report.failure
      ? { compiles: false }
      : { compiles: true, output: linesOf(report) };
    expect(readRecording(path).outcome).toMatchObject(expected);
  },
);

test.each(programs.filter((path) => path.includes("/comparisons/")))(
  "%s prints what its side does",
  async (path) => {
    const [, name, side, position] = /([\w-]+)\/(\w+)-(\w+)\.rs$/.exec(path);
    const { report } = (await loadComparison(chapterOf(path), name))[side][position];
    expect(readRecording(path).outcome).toEqual({ compiles: true, output: linesOf(report) });
  },
);

test("every example in the four method chapters has a twin", () => {
  const examples = globSync("content/chapters/0[2-5]-*/{examples/*,comparisons/*/*}.ts");
  const twinOf = (path) =>
    path.replace(/\.ts$/, path.includes("/comparisons/") ? "-some.rs" : ".rs");
  expect(examples.length).toBeGreaterThan(10);
  expect(programs).toEqual(expect.arrayContaining(examples.map(twinOf)));
});

test("the hosted workflow pins the compiler that made every recording", () => {
  const { jobs } = parse(readFileSync(".github/workflows/ci.yml", "utf8"));
  const compilers = new Set(programs.map((path) => readRecording(path).compiler));
  expect([...compilers], "See docs/rust.md#versions").toEqual([
    `rustc ${jobs.check.env.RUSTUP_TOOLCHAIN}`,
  ]);
});

const installed = findRustc();

describe.skipIf(!installed)(`rechecked where there is ${RUSTC_NEEDED}`, () => {
  test.for(programs)("%s", (path, { skip }) => {
    const recording = readRecording(path);
    const difference = differenceFrom(recording.outcome, path);
    if (difference && installed !== recording.compiler) {
      const notice = `Notice: ${installed} differs from ${recording.compiler} on ${path}. ${difference}`;
      console.warn(notice);
      skip(notice);
    }
    expect(difference).toBeUndefined();
  });
});
