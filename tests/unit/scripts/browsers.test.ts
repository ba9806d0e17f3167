import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { findChromium, findFirefox, firefoxProfilesFolder } from "../../../scripts/browsers.ts";

function emptyPath() {
  const folder = mkdtempSync(join(tmpdir(), "browsers-"));
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(folder, { recursive: true });
  });
  vi.stubEnv("PATH", folder);
  return folder;
}

const writeProgram = (path, text = "") => writeFileSync(path, text, { mode: 0o755 });

test("a setting comes before PATH, and a wrong setting is an error, not a fallback", () => {
  const folder = emptyPath();
  for (const name of ["chromium", "chosen"]) writeProgram(join(folder, name));

  vi.stubEnv("CHROMIUM_PATH", "");
  expect(findChromium()).toBe(join(folder, "chromium"));
  vi.stubEnv("CHROMIUM_PATH", join(folder, "chosen"));
  expect(findChromium()).toBe(join(folder, "chosen"));
  vi.stubEnv("CHROMIUM_PATH", join(folder, "typo"));
  expect(findChromium).toThrow(/CHROMIUM_PATH is ".*typo"/);
});

test("a Firefox that is a snap gets a profile where it can see one", () => {
  const folder = emptyPath();
  vi.stubEnv("FIREFOX_PATH", "");
  const [wrapper, command] = [join(folder, "firefox"), join(folder, "snap/bin/firefox")];
  writeProgram(wrapper, "#!/bin/sh\nexec /opt/firefox/firefox\n");
  expect(firefoxProfilesFolder(findFirefox())).toBe(tmpdir());

  writeProgram(wrapper, `#!/bin/sh\nexec ${command} "$@"\n`);
  expect(findFirefox(), "a wrapper whose snap is not installed").not.toBe(wrapper);

  mkdirSync(join(folder, "snap/bin"), { recursive: true });
  writeProgram(join(folder, "snap/snap"));
  symlinkSync("../snap", command);
  expect(findFirefox()).toBe(wrapper);
  for (const firefox of [wrapper, command])
    expect(firefoxProfilesFolder(firefox)).toBe(join(homedir(), "snap/firefox/common"));
});
