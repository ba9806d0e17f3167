import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import puppeteer from "puppeteer-core";
import { findFirefox, firefoxProfilesFolder } from "../../../scripts/browsers.ts";

/** Starts the installed Firefox with a new profile, which goes when it does. */
export async function launchFirefox(extraPrefsFirefox = {}) {
  const executablePath = findFirefox();
  const folder = firefoxProfilesFolder(executablePath);
  mkdirSync(folder, { recursive: true });
  const userDataDir = mkdtempSync(join(folder, "option-defaults-profile-"));
  const removeProfile = () => rmSync(userDataDir, { recursive: true, force: true, maxRetries: 3 });

  const browser = await puppeteer
    .launch({ browser: "firefox", executablePath, userDataDir, extraPrefsFirefox })
    .catch((error) => {
      removeProfile();
      throw error;
    });
  const close = () => browser.close().finally(removeProfile);
  return { newPage: () => browser.newPage(), close, [Symbol.asyncDispose]: close };
}
