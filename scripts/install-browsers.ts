// Makes sure that the tests have Chromium, and in CI Firefox and WebKit too.
import which from "which";
import { findChromium, findFirefox, findWebKit } from "./browsers.ts";
import { exitWith, succeeds } from "./command.ts";

/** The driver has the second name from Ubuntu 26.04. */
const WEBKIT_PACKAGES = ["webkit2gtk-driver xvfb", "webkitgtk-webdriver xvfb"];

/** Installs the first of these lists of Debian packages that apt has, where that needs no password. */
function installWithApt(choices: string[]): void {
  if (which.sync("apt-get", { nothrow: true }) === null) return;
  const asRoot = process.getuid?.() === 0 ? "" : "sudo --non-interactive ";
  const apt = `${asRoot}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
  // One unreachable source fails the update, though the package may be on another.
  succeeds(`${apt} update`);
  for (const packages of choices) {
    console.log(`Installing ${packages} with apt…`);
    if (succeeds(`${apt} install --yes --no-install-recommends ${packages}`)) return;
  }
}

function ensureChromium(): void {
  if (!findChromium()) succeeds("playwright install --no-shell chromium");
  if (!findChromium()) installWithApt(["chromium"]);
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
  choices: string[],
  setting: string,
): void {
  if (!find() && process.env.CI) installWithApt(choices);
  if (find()) return;
  const commands = choices.map((packages) => `"sudo apt-get install ${packages}"`).join(" or ");
  const remedy = `Install it (${commands}) or set ${setting}.`;
  if (process.env.CI) exitWith(`In CI the tests need ${name}. ${remedy}`);
  console.warn(`${name} was not found, so its tests will be skipped. ${remedy}`);
}

try {
  ensureChromium();
  ensureOptional("Firefox", findFirefox, ["firefox-esr", "firefox"], "FIREFOX_PATH");
  ensureOptional("WebKit", findWebKit, WEBKIT_PACKAGES, "WEBKIT_DRIVER_PATH");
} catch (error) {
  exitWith((error as Error).message);
}
