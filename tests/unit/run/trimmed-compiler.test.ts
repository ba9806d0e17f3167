import { globSync, readFileSync } from "node:fs";
import * as fc from "fast-check";
import { build } from "vite";
import { beforeAll, expect, test } from "vitest";
import { trimCompiler } from "../../../src/build/trim-compiler.ts";
import { compile } from "../../../src/compile/index.ts";
import { readerCases, sourceOf } from "../../fixtures/reader-programs.ts";
import { programs } from "./generated-programs.ts";

const read = (path) => readFileSync(path, "utf8");
const fakes = Object.fromEntries(
  globSync("*.ts", { cwd: "content/fakes" }).map((name) => [
    name.slice(0, -3),
    read(`content/fakes/${name}`),
  ]),
);

let trimmed;

beforeAll(async () => {
  const [{ output }] = await build({
    configFile: false,
    logLevel: "silent",
    publicDir: false,
    plugins: [trimCompiler()],
    build: {
      write: false,
      lib: { entry: "src/compile/index.ts", formats: ["iife"], name: "trimmed" },
    },
  });
  expect(output[0].code).toContain("was left out");
  trimmed = new Function(`${output[0].code}; return trimmed`)().compile;
});

const ODD_WORDS = [
  "const größe = 1, 名前 = 2, 𠮷 = 3, a\u200d = 4, ℮ = 5; console.log(größe, 名前, 𠮷, a\u200d, ℮);",
  String.raw`const \u0061b = 1, \u{20BB7} = 2;`,
  "const 😀 = 1;",
  "const a€ = 1;",
  "const ·a = 1;",
  "const a\u00a0= 1;",
  "const iff = 1, of = 2, type = 3, constructor = 4, __proto__ = 5, as$ = 6, in2 = 7;",
  'import a = require("option-defaults"); a;',
  String.raw`console.log(/(?<n>\p{L})[/]/u.test("a"), 4 / 2 / 1);`,
];

test("the trimmed compiler that browsers get writes what the whole one does", async () => {
  const sources = [
    ...globSync("{src/{option,report,trace-views},content}/**/*.ts").map(read),
    ...readerCases.map(sourceOf),
    ...(await fc.sample(programs, { seed: 1, numRuns: 5 })),
    ...ODD_WORDS,
  ];
  for (const source of sources)
    expect(JSON.stringify(trimmed({ source, fakes })), source).toBe(
      JSON.stringify(compile({ source, fakes })),
    );
});

test.each(["/(/", "/a/gg", "/[b-a]/", String.raw`/\p{Nothing}/u`])(
  "it refuses the pattern %s, on its line",
  (pattern) => {
    const { error } = trimmed({ source: `1;\nconst a = ${pattern};`, fakes });
    expect(error).toMatchObject({
      line: 2,
      message: expect.stringMatching(/regular expression/),
    });
  },
);
