import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { findChromium } from "../../../scripts/browsers.ts";

test("a setting comes before PATH, and a wrong setting is an error, not a fallback", () => {
  const folder = mkdtempSync(join(tmpdir(), "browsers-"));
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(folder, { recursive: true });
  });
  for (const name of ["chromium", "chosen"]) writeFileSync(join(folder, name), "", { mode: 0o755 });
  vi.stubEnv("PATH", folder);

  vi.stubEnv("CHROMIUM_PATH", "");
  expect(findChromium()).toBe(join(folder, "chromium"));
  vi.stubEnv("CHROMIUM_PATH", join(folder, "chosen"));
  expect(findChromium()).toBe(join(folder, "chosen"));
  vi.stubEnv("CHROMIUM_PATH", join(folder, "typo"));
  expect(findChromium).toThrow(/CHROMIUM_PATH is ".*typo"/);
});
