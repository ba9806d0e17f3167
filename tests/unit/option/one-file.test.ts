import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import * as library from "../../../src/option/index.ts";
import { optionFile, USAGE } from "../../../src/reference/option-file.ts";
import { typeErrors } from "../../type-errors.ts";

test("the library as one file is strict TypeScript that Node runs alone", () => {
  const folder = mkdtempSync(join(tmpdir(), "option-file-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [file, main] = [join(folder, "option.ts"), join(folder, "main.ts")];
  writeFileSync(file, optionFile());
  writeFileSync(
    main,
    `${USAGE}
    import * as all from "./option.ts";
    console.log(String(Some([None()])), Object.keys(all).join());`,
  );

  expect(optionFile()).toMatch(/^\/\/ .*MIT licence\.\n\/\/ Copyright/);
  expect(typeErrors([file, main])).toBe("");
  const env = { ...process.env, FORCE_COLOR: "0" };
  expect(execFileSync(process.execPath, [main], { encoding: "utf8", env })).toBe(
    `Some(7)\nSome([None]) ${Object.keys(library).sort().join()}\n`,
  );
});
