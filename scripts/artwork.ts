// Remakes the generated pictures and type: the heading font, the social card and the README's screenshot.
import { chromium } from "@playwright/test";
import { readFileSync, writeFileSync } from "node:fs";
import subsetFont from "subset-font";
import { serveSite } from "../src/cli/server.ts";
import { chromiumLaunchOptions } from "./browsers.ts";

const FULL_FONT =
  "node_modules/@fontsource-variable/fraunces/files/fraunces-latin-full-normal.woff2";
const PRINTABLE_ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, at) => 32 + at));

const font = await subsetFont(readFileSync(FULL_FONT), `${PRINTABLE_ASCII}‘’“”–—…·`, {
  targetFormat: "woff2",
  variationAxes: { wght: 600, opsz: 36, SOFT: 0, WONK: 0 },
});
writeFileSync("src/site/styles/fraunces.woff2", font);

const browser = await chromium.launch(chromiumLaunchOptions());
const page = await browser.newPage({ viewport: { width: 1200, height: 630 } });
await page.goto(new URL("../src/site/social-card.html", import.meta.url).href);
await page.evaluate(() => document.fonts.ready);
await page.screenshot({ path: "public/social-card.png" });

const site = await serveSite({ directory: "dist", host: "localhost", port: 0 });
await page.setViewportSize({ width: 1280, height: 810 });
await page.goto(site.url, { waitUntil: "networkidle" });
await page.screenshot({ path: "docs/screenshot.png" });
await Promise.all([browser.close(), site.close()]);
