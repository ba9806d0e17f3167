// Photographs every state in every window and theme, and writes gallery/index.html to show them.
// Words after the command choose states by name: `npm run gallery -- practice notice`.
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { chromiumLaunchOptions } from "../../scripts/browsers.ts";
import { serveSite } from "../../src/cli/server.ts";
import { Reader } from "./reader.ts";
import { STATES } from "./states.ts";
import { THEMES, WINDOWS } from "./windows.ts";

const FOLDER = "gallery";
const AT_ONCE = 2;

const fileOf = (state, window, theme) => `${state.replace(/\W+/g, "-")}.${window}.${theme}.png`;

function contactSheet() {
  const sections = Object.keys(STATES).map((state) => {
    const pictures = THEMES.flatMap((theme) =>
      Object.keys(WINDOWS).map((window) => fileOf(state, window, theme)),
    )
      .filter((file) => existsSync(`${FOLDER}/${file}`))
      .map((file) => `<a href="${file}"><img src="${file}" alt="${file}" loading="lazy"></a>`);
    return pictures.length ? `<h2>${state}</h2><p>${pictures.join("")}</p>` : "";
  });
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Gallery</title>
<style>body { font-family: system-ui; background: #ccc } img { zoom: 0.4; margin: 10px; vertical-align: top }</style>
<h1>Every state of Option Defaults</h1>${sections.join("\n")}`;
}

const words = process.argv.slice(2);
const chosen = Object.keys(STATES).filter(
  (state) => words.length === 0 || words.some((word) => state.includes(word)),
);
if (chosen.length === 0) throw new Error(`No state has any of these in its name: ${words}.`);
if (words.length === 0) rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });

const site = await serveSite({ directory: "dist", host: "localhost", port: 0 });
const browser = await chromium.launch(chromiumLaunchOptions());
const queue = chosen.flatMap((state) => Object.keys(WINDOWS).map((window) => ({ state, window })));

async function photograph({ state, window }) {
  const context = await browser.newContext({ baseURL: site.url, ...WINDOWS[window] });
  const reader = new Reader(await context.newPage());
  try {
    await STATES[state](reader);
    for (const theme of THEMES) {
      await reader.settleIn(theme);
      await reader.page.screenshot({ path: `${FOLDER}/${fileOf(state, window, theme)}` });
    }
  } catch (error) {
    console.error(`Could not reach "${state}" in the ${window} window: ${error.message}`);
    process.exitCode = 1;
  }
  await context.close();
}

await Promise.all(
  Array.from({ length: AT_ONCE }, async () => {
    while (queue.length > 0) await photograph(queue.shift());
  }),
);
await Promise.all([browser.close(), site.close()]);
writeFileSync(`${FOLDER}/index.html`, contactSheet());
console.log(`${chosen.length} states are in ${FOLDER}/index.html.`);
