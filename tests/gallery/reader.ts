// What the states in states.ts are made of: things that a reader does, or that befall them.
import { globSync, readFileSync } from "node:fs";
import { expect, type Locator, type Page } from "@playwright/test";
import { outlineCourse } from "../../src/course/outline.ts";
import { questionFor } from "../../src/practice/seeds/question.ts";
import { Lab } from "../e2e/support/lab.ts";

type Saved = { lab: string; field: string; value: unknown };

function asStored(entries: Saved[]) {
  return Object.fromEntries(
    entries.map((entry, at) => [
      `option-defaults:work:${entry.field}:${entry.lab}`,
      JSON.stringify({ version: 1, at, ...entry }),
    ]),
  );
}

export class Reader {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  async open(route: string) {
    await this.page.goto(route);
  }

  /** Scrolls an element to the top of the window. */
  async lookAt(target: string | Locator) {
    const element = typeof target === "string" ? this.page.locator(target).first() : target;
    await element.evaluate((it) => it.scrollIntoView({ block: "start" }));
  }

  async waitFor(text: string | RegExp) {
    await expect(this.page.getByText(text).filter({ visible: true }).first()).toBeVisible();
  }

  async press(name: string | RegExp, within: Page | Locator = this.page) {
    await within.getByRole("button", { name, exact: true }).first().click();
  }

  /** Opens a lab's page and scrolls to its code. It keeps the plain editor, which is quicker to start. */
  async openLab(id: string, { monaco = false } = {}) {
    if (!monaco) await this.#store({ "option-defaults-editor": "plain" });
    await this.open(id.startsWith("home/") ? "/" : `/${id.split("/")[0]}/`);
    const lab = new Lab(this.page, id);
    await this.lookAt(lab.root.locator(".lab-frame"));
    return lab;
  }

  async runInPlayground(code: string) {
    await (await this.openLab("playground")).run(`${IMPORT}\n\n${code}`);
  }

  /** `answer` is a file of the exercise, such as "solution" or "wrong/reversed". */
  async check(id: string, answer: string) {
    const [chapter, name] = id.split("/");
    const [path] = globSync(`content/chapters/??-${chapter}/exercises/${name}/${answer}.ts`);
    const lab = await this.openLab(id);
    await lab.check(readFileSync(path, "utf8").replace(/^(\/\/.*\n)+/, ""));
    await expect(lab.root).not.toHaveAttribute("data-seeking");
    return lab;
  }

  /** Picks a choice of a prediction or a practice question, and commits to it. */
  async choose(question: string, index: number) {
    await this.page.locator(question).getByRole("radio").nth(index).click();
    await this.press(/^See what/, this.page.locator(question));
    await this.waitFor(/^(Right|Not quite)\.$/);
  }

  async search(query: string) {
    await this.press("Search");
    await this.page.getByRole("searchbox").fill(query);
    await this.waitFor(/\d+ results?|Nothing matches/);
  }

  /** As if done on an earlier visit. Call it before `open`. */
  async hasSaved(entries: Saved[]) {
    await this.#store(asStored(entries));
  }

  async savesInAnotherTab(entry: Saved) {
    const tab = await this.page.context().newPage();
    await tab.goto("/about/");
    await tab.evaluate((items) => void Object.assign(localStorage, items), asStored([entry]));
    await tab.close();
  }

  async runsOutOfStorage() {
    await this.page.addInitScript(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("Full", "QuotaExceededError");
      };
    });
  }

  getsMonaco() {
    return this.page.evaluate(() => !matchMedia("(pointer: coarse), (width < 40rem)").matches);
  }

  async cannotFetch(files: RegExp) {
    await this.page.context().route(files, (route) => route.abort());
  }

  /** Waits until the page has stopped moving in this theme. */
  async settleIn(theme: "light" | "dark") {
    await this.page.emulateMedia({ colorScheme: theme });
    await expect(this.page.locator("html")).toHaveAttribute("data-theme", theme);
    await this.page.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      for (const animation of document.getAnimations())
        if (animation.effect.getComputedTiming().endTime !== Infinity) animation.finish();
    });
  }

  async #store(items: Record<string, string>) {
    await this.page.addInitScript((items) => {
      // The sandbox's frame has no storage.
      if (window === top) Object.assign(localStorage, items);
    }, items);
  }
}

const IMPORT = 'import { None, Some } from "option-defaults";';

export function editOf(lab: string, source = 'console.log("My own version");') {
  return { lab, field: "edit", value: { source, starter: "00000000" } };
}

/** A round of practice, answered wrongly wherever these beliefs are on offer. */
export function roundBelieving(...beliefs: string[]) {
  return [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => {
    const { choices } = questionFor(seed);
    const { output, belief } =
      choices.find(({ belief }) => beliefs.includes(belief)) ?? choices.find((it) => !it.belief);
    return { lab: `practice/${seed}`, field: "choice", value: { output, right: !belief } };
  });
}

export const SOME_WORK = [
  editOf("option/saved-volume"),
  editOf("or/first-available"),
  editOf("playground"),
  { lab: "option/muted", field: "choice", value: { output: "50", right: false } },
  { lab: "option/keep-the-mute", field: "passed", value: true },
  { lab: "option/find-the-track", field: "hints", value: 2 },
];

export const ALL_WORK = outlineCourse()
  .flatMap(({ tasks }) => tasks)
  .map(({ id, kind }) =>
    kind === "exercise"
      ? { lab: id, field: "passed", value: true }
      : { lab: id, field: "choice", value: { output: "", right: true } },
  );
