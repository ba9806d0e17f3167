// A reader who acts the moment the page allows. It runs inside the page, so that the figures
// hold none of Playwright's own round trips and polling.
import type { Browser, BrowserContextOptions, Page } from "@playwright/test";

/** Prints something new on each run, which is how the reader knows that its result has come. */
const program = (edit: number) => `import { None, Some } from "option-defaults";

function fetchFruit(name: string) {
  return Some(name);
}
const basket = None<string>();
const fruit = basket.or(fetchFruit("kiwi")).orElse(() => fetchFruit("fig"));
console.log("edit ${edit}: " + basket.getOrInsertWith(() => fruit.unwrap()) + " " + Math.random());`;

function installReader() {
  const lab = () => document.querySelector("[data-lab]");
  const result = () => lab().querySelector("[data-output] [data-log]")?.textContent ?? "";

  const until = (holds) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(look);
      function look() {
        if (!holds()) return;
        observer.disconnect();
        resolve();
      }
      const changes = { subtree: true, childList: true, attributes: true, characterData: true };
      observer.observe(document, changes);
      look();
    });

  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

  window.reader = {
    async edit(code) {
      await until(() => lab()?.querySelector("[data-editor][data-mounted]"));
      if (window.setBaselineCode) return window.setBaselineCode(code);
      const textarea = lab().querySelector("textarea");
      textarea.focus();
      textarea.value = code;
      textarea.dispatchEvent(new InputEvent("input", { bubbles: true }));
    },
    /** Gives the times of the click and of its output on screen, from the start of navigation. */
    async run() {
      const before = result();
      const run = [...lab().querySelectorAll("button")].find((b) => b.textContent.trim() === "Run");
      const clicked = performance.now();
      run.click();
      const isNew = () => result() !== before && result().startsWith("edit");
      await until(() => isNew() && lab().dataset.state !== "running");
      await painted();
      return { clicked, shown: performance.now() };
    },
  };
}

/** A touch screen, so that the site keeps its plain editor. */
export const PLAIN_EDITOR = { hasTouch: true };

/** With a mouse, the first edit also starts Monaco's download. */
export const READERS = { mouse: {}, touch: PLAIN_EDITOR };

/** Lends `use` a page with an empty cache, and the reader in it. */
export async function withPage<T>(
  browser: Browser,
  options: BrowserContextOptions,
  use: (page: Page) => Promise<T>,
) {
  await using context = await browser.newContext(options);
  context.setDefaultTimeout(120_000);
  const page = await context.newPage();
  await page.addInitScript(`if (window === top) (${installReader})()`);
  return await use(page);
}

export const edit = (page: Page, number: number) =>
  page.evaluate((code) => reader.edit(code), program(number));

export const run = (page: Page) => page.evaluate(() => reader.run());

/** Opens a page, edits and runs, and gives the milliseconds from navigation to the result. */
export async function firstResult(page: Page, address: string) {
  const editAndRun = `reader.edit(${JSON.stringify(program(0))}).then(reader.run)`;
  await page.addInitScript(`if (window === top) window.firstRun = ${editAndRun}`);
  await page.goto(address, { waitUntil: "commit" });
  return (await page.evaluate("firstRun")).shown;
}
