import { existsSync, globSync, readFileSync, realpathSync, statSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { chromium, type LaunchOptions } from "@playwright/test";
import which from "which";

const LARGEST_WRAPPER_BYTES = 20_000;

/** The snap command that a program is, or that it hands over to, as Ubuntu's `/usr/bin/firefox` does. */
function snapBehind(program: string): string | undefined {
  if (basename(realpathSync(program)) === "snap") return program;
  if (statSync(program).size > LARGEST_WRAPPER_BYTES) return undefined;
  return /^\s*exec (\S*\/snap\/bin\/[\w.-]+)/m.exec(readFileSync(program, "utf8"))?.[1];
}

/** Ubuntu has such a wrapper even where its snap is not installed, as under WSL. */
function canStart(program: string): boolean {
  return existsSync(snapBehind(program) ?? program);
}

/** The browser that a setting names, or else the first of `commands` on PATH. */
function findBrowser(setting: string, commands: string[]): string | undefined {
  const chosen = process.env[setting];
  if (!chosen) {
    return commands.flatMap((name) => which.sync(name, { nothrow: true }) ?? []).find(canStart);
  }
  const path = which.sync(chosen, { nothrow: true });
  if (path === null) throw new Error(`${setting} is "${chosen}", but no program is there.`);
  return path;
}

export function findChromium(): string | undefined {
  const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
  return findBrowser("CHROMIUM_PATH", names) ?? [chromium.executablePath()].find(existsSync);
}

export function findFirefox(): string | undefined {
  const onMacOs = "/Applications/Firefox.app/Contents/MacOS/firefox";
  return findBrowser("FIREFOX_PATH", ["firefox-esr", "firefox", onMacOs]);
}

/** Where this Firefox can read a profile. A snap has a temporary folder of its own, and cannot see ours. */
export function firefoxProfilesFolder(firefox: string): string {
  const snap = snapBehind(firefox);
  return snap ? join(homedir(), "snap", basename(snap), "common") : tmpdir();
}

const FEATURES_OFF = [
  // The address bar's hidden pages cost over a second of processor time in each new window.
  ...["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup"],
  // This list replaces Playwright's, so it repeats what calls other hosts or upsets automation.
  ...["AimEnabled", "LensOverlay", "MediaRouter", "NetworkTimeServiceQuerying"],
  ...["OptimizationHints", "PreconnectToSearch", "HttpsUpgrades", "PaintHolding"],
  ...["AvoidUnnecessaryBeforeUnloadCheckSync", "DestroyProfileOnBrowserClose"],
];

/** How the tests and the benchmark start Chromium: with none of its own traffic. */
export function chromiumLaunchOptions(): LaunchOptions {
  return {
    executablePath: findChromium(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      `--disable-features=${FEATURES_OFF.join()}`,
    ],
  };
}

/** WebKitGTK's driver, the small browser that it drives, and a screen for that to open on. */
export function findWebKit(): { driver: string; browser: string; screen: string } | undefined {
  const driver = findBrowser("WEBKIT_DRIVER_PATH", ["WebKitWebDriver"]);
  const [browser] = globSync("/usr/{lib/*,lib,libexec}/webkit2gtk-4.1/MiniBrowser");
  const screen = which.sync("Xvfb", { nothrow: true });
  return driver && browser && screen ? { driver, browser, screen } : undefined;
}
