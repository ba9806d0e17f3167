// Makes sure that the tests have Chromium, and in CI Firefox and WebKit too.
import which from "which";
import { findChromium, findFirefox, findWebKit } from "./browsers.ts";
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

/** A browser that CI requires, and whose tests are otherwise skipped if it is missing. */
function ensureOptional(
  name: string,
  find: () => unknown,
  packages: string,
  setting: string,
): void {
  if (!find() && process.env.CI) installWithApt(packages);
  if (find()) return;
  const remedy = `Install it ("sudo apt-get install ${packages}") or set ${setting}.`;
  if (process.env.CI) exitWith(`In CI the tests need ${name}. ${remedy}`);
  console.warn(`${name} was not found, so its tests will be skipped. ${remedy}`);
}

try {
  ensureChromium();
  ensureOptional("Firefox", findFirefox, "firefox-esr", "FIREFOX_PATH");
  ensureOptional("WebKit", findWebKit, "webkit2gtk-driver xvfb", "WEBKIT_DRIVER_PATH");
} catch (error) {
  exitWith((error as Error).message);
}
