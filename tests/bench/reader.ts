// A reader who acts the moment the page allows. It runs inside the page, so that the figures
// hold none of Playwright's own round trips and polling.
import { setTimeout as sleep } from "node:timers/promises";
import type { Browser, BrowserContextOptions, Page } from "@playwright/test";

/**
 * Prints something new on each run, which is how the reader knows that its result has come.
 * It ends in a comment, so that any key typed there gives code that has not been compiled.
 */
const program = (edit: number) => `import { None, Some } from "option-defaults";

function fetchFruit(name: string) {
  return Some(name);
}
const basket = None<string>();
const fruit = basket.or(fetchFruit("kiwi")).orElse(() => fetchFruit("fig"));
console.log("edit ${edit}: " + basket.getOrInsertWith(() => fruit.unwrap()) + " " + Math.random()); // 0`;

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

  /** Gives the time at which a new result is on screen, and how many frames were drawn without it. */
  async function nextResult(ask) {
    const before = result();
    let late = 0;
    let frame = requestAnimationFrame(function count() {
      late++;
      frame = requestAnimationFrame(count);
    });
    const asked = performance.now();
    ask();
    const isNew = () => result() !== before && result().startsWith("edit");
    await until(() => isNew() && lab().dataset.state !== "running");
    cancelAnimationFrame(frame);
    await painted();
    return { asked, shown: performance.now(), late };
  }

  function run() {
    const button = [...lab().querySelectorAll("button")].find(
      (b) => b.textContent.trim() === "Run",
    );
    return nextResult(() => button.click());
  }

  const nextKey = () =>
    new Promise((resolve) => addEventListener("keydown", resolve, { once: true, capture: true }));

  window.reader = {
    async edit(code) {
      await until(() => lab()?.querySelector("[data-editor][data-mounted]"));
      if (window.setBaselineCode) return window.setBaselineCode(code);
      const textarea = lab().querySelector("textarea");
      textarea.focus();
      textarea.value = code;
      textarea.dispatchEvent(new InputEvent("input", { bubbles: true }));
    },
    run,
    /** Presses Run just after the next key has been drawn, which is before a pause would run it. */
    async runAfterKey() {
      await nextKey();
      for (let frames = 0; frames < 3; frames++) await painted();
      return run();
    },
    async waitAfterKey() {
      const { timeStamp } = await nextKey();
      return { ...(await nextResult(() => {})), asked: timeStamp };
    },
    async typeError() {
      await until(() => document.querySelector(".squiggly-error"));
      await painted();
      return performance.now();
    },
  };
}

/** A touch screen, so that the site keeps its plain editor. */
export const PLAIN_EDITOR = { hasTouch: true };

/** With a mouse, the first edit also starts Monaco's download. */
export const READERS = { mouse: {}, touch: PLAIN_EDITOR };

/** A new window keeps the cores busy for a moment. A reader's is open already. */
const WINDOW_OPENING_MS = 700;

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
  await sleep(WINDOW_OPENING_MS);
  return await use(page);
}

export const edit = (page: Page, number: number) =>
  page.evaluate((code) => reader.edit(code), program(number));

export const run = (page: Page) => page.evaluate(() => reader.run());

/** Opens a page, where the reader does `acts` as soon as it can. Gives what that resolves to. */
async function openAndAct(page: Page, address: string, acts: string) {
  await page.addInitScript(`if (window === top) window.acting = ${acts}`);
  await page.goto(address, { waitUntil: "commit" });
  return page.evaluate("acting");
}

/** Opens a page, edits and runs, and gives the milliseconds from navigation to the result. */
export async function firstResult(page: Page, address: string) {
  const acts = `reader.edit(${JSON.stringify(program(0))}).then(reader.run)`;
  return (await openAndAct(page, address, acts)).shown;
}

/** Opens a page, writes a type error, and gives the milliseconds from navigation to its underline. */
export function firstTypeError(page: Page, address: string): Promise<number> {
  const code = JSON.stringify('const count: number = "three";');
  return openAndAct(page, address, `reader.edit(${code}).then(reader.typeError)`);
}

/** Opens a page, and looks at its first lab for three seconds from the first paint. */
export async function readFirst(page: Page, address: string) {
  await page.goto(address, { waitUntil: "domcontentloaded" });
  await page.evaluate(async () => {
    document.querySelector("[data-lab]").scrollIntoView();
    const [paint] = performance.getEntriesByName("first-contentful-paint");
    const read = performance.now() - (paint?.startTime ?? performance.now());
    await new Promise((resolve) => setTimeout(resolve, 3000 - read));
  });
}

/** Clicks into the code, and a quarter of a second later replaces it and presses Run. */
export async function clickEditAndRun(page: Page, number: number, isTouch: boolean) {
  const editor = page.locator("[data-editor]").first();
  await (isTouch ? editor.tap() : editor.click());
  return page.evaluate(async (code) => {
    await new Promise((resolve) => setTimeout(resolve, 250));
    const typed = performance.now();
    await reader.edit(code);
    return (await reader.run()).shown - typed;
  }, program(number));
}

/** Types one key at the end of the code, in whichever editor has it, and times what follows. */
export async function pressKey(page: Page, then: "runAfterKey" | "waitAfterKey") {
  await page.evaluate((then) => void (window.acting = reader[then]()), then);
  await page.keyboard.press("0");
  const { asked, shown, late } = await page.evaluate("acting");
  return { ms: shown - asked, late };
}
