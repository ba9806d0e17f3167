import { globSync, readFileSync } from "node:fs";
import * as fc from "fast-check";
import { transform } from "sucrase";
import { build } from "vite";
import { expect, test } from "vitest";
import { trimSucrase } from "../../../src/build/trim-sucrase.ts";
import { programs } from "./generated-programs.ts";

test("the trimmed sucrase that browsers get writes what the whole one does", async () => {
  const [{ output }] = await build({
    configFile: false,
    logLevel: "silent",
    publicDir: false,
    plugins: [trimSucrase()],
    build: {
      write: false,
      lib: { entry: "node_modules/sucrase/dist/esm/index.js", formats: ["iife"], name: "trimmed" },
    },
  });
  const trimmed = new Function(`${output[0].code}; return trimmed`)();
  expect(() => trimmed.transform("<a />", { transforms: ["jsx"] })).toThrow("left out");

  const options = { transforms: ["typescript"], disableESTransforms: true };
  const outcome = (compile, source) => {
    try {
      return compile(source, options).code;
    } catch (error) {
      return error.message;
    }
  };
  const files = globSync("{src,content}/**/*.ts").map((path) => readFileSync(path, "utf8"));
  for (const source of [...files, ...(await fc.sample(programs, { seed: 1, numRuns: 5 }))]) {
    expect(outcome(trimmed.transform, source)).toBe(outcome(transform, source));
  }
});
