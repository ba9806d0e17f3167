import { globSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { chapterOf, loadComparison, runAtBuild } from "../../src/course/index.ts";
import { listRustPrograms, readRecording } from "../../src/course/rust-recording.ts";
import { excerptOf } from "../../src/rust/excerpt.ts";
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

test("every example in the four method chapters has a twin, unless it drives the player", () => {
  const examples = globSync("content/chapters/0[2-5]-*/{examples/*,comparisons/*/*}.ts").filter(
    (path) => !readFileSync(path, "utf8").includes("option-defaults/fakes/player"),
  );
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

describe("the Rust chapter", () => {
  const page = readFileSync("content/chapters/12-rust/index.mdx", "utf8");
  const recordings = programs
    .filter((path) => path.includes("12-rust/programs/"))
    .map(readRecording);

  test("indexes each error that its programs give, and no other", () => {
    const given = recordings.flatMap(({ outcome }) => (outcome.compiles ? [] : outcome.errorCodes));
    const indexed = page.split("## Find your error")[1].match(/E\d{4}/g);
    expect(indexed.toSorted()).toEqual([...new Set(given)].sort());
  });

  test("names the compiler that made its recordings", () => {
    const named = new Set(page.match(/(?<=(rustc|Rust)\s)\d+\.\d+/g));
    expect([...named]).toEqual([/\d+\.\d+/.exec(recordings[0].compiler)[0]]);
  });
});

describe("an excerpt", () => {
  const source = "struct A(u8);\nimpl A {\n    fn a() {\n        b();\n    }\n    fn b() {\n";

  test("holds whole items, at the left margin", () => {
    expect(excerptOf(source, ["struct A", "fn a"], "a.rs")).toBe(
      "struct A(u8);\n\nfn a() {\n    b();\n}",
    );
  });

  test.each([
    ["fn c", 'a.rs needs one line that begins "fn c", and has 0.'],
    ["fn", 'a.rs needs one line that begins "fn", and has 2.'],
    ["fn b", 'a.rs has no closing brace in line with "fn b".'],
  ])("of %s is refused", (item, message) => {
    expect(() => excerptOf(source, [item], "a.rs")).toThrow(message);
  });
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
