// Makes sure that the tests have Chromium, and in CI Firefox too.
import which from "which";
import { findChromium, findFirefox } from "./browsers.ts";
import { exitWith, succeeds } from "./command.ts";

/** Installs a Debian package, where that needs no password. */
function installWithApt(name: string): void {
  if (which.sync("apt-get", { nothrow: true }) === null) return;
  const asRoot = process.getuid?.() === 0 ? "" : "sudo --non-interactive ";
  const apt = `${asRoot}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
  console.log(`Installing ${name} with apt…`);
  // One unreachable source fails the update, though the package may be on another.
  succeeds(`${apt} update`);
  succeeds(`${apt} install --yes --no-install-recommends ${name}`);
}

function ensureChromium(): void {
  if (!findChromium()) succeeds("playwright install --no-shell chromium");
  if (!findChromium()) installWithApt("chromium");
  if (findChromium()) return;
  exitWith(`The tests need Chromium, and it could not be installed. Do one of these:
  npx playwright install --with-deps chromium
  sudo apt-get install chromium
  set CHROMIUM_PATH to a Chromium or Chrome that you have`);
}

function ensureFirefox(): void {
  if (!findFirefox() && process.env.CI) installWithApt("firefox-esr");
  if (findFirefox()) return;
  const remedy = 'Install it ("sudo apt-get install firefox-esr") or set FIREFOX_PATH.';
  if (process.env.CI) exitWith(`In CI the tests need Firefox. ${remedy}`);
  console.warn(`Firefox was not found, so its one test will be skipped. ${remedy}`);
}

try {
  ensureChromium();
  ensureFirefox();
} catch (error) {
  exitWith((error as Error).message);
}
