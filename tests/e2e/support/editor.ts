import { expect, type Locator, type Page } from "@playwright/test";

export const MONACO_FILES = /\/monaco[^/]*\.(js|css)/;

/** Collects the page's requests for Monaco's files from now on. */
export function watchForMonaco(page: Page) {
  const requests: string[] = [];
  page.on("request", (request) => MONACO_FILES.test(request.url()) && requests.push(request.url()));
  return requests;
}

export async function typescriptWorkers(page: Page) {
  // A worker that has just ended has no name to give.
  const nameOf = (worker) => worker.evaluate(() => self.name).catch(() => "");
  const names = await Promise.all(page.workers().map(nameOf));
  return names.filter((name) => name === "typescript").length;
}

/** A lab's editor, whichever of the two it is at the moment. */
export class CodeEditor {
  readonly root: Locator;
  /** What takes the keys. */
  readonly input: Locator;
  readonly scroller: Locator;
  readonly badges: Locator;
  readonly #page: Page;

  constructor(lab: Locator) {
    this.#page = lab.page();
    this.root = lab.locator("[data-editor]");
    this.input = this.root.getByRole("textbox");
    this.scroller = this.root.locator(".codebox-port");
    this.badges = this.root.locator(".codebox-badges .od-fate");
  }

  /** The text as the lab knows it, which is the text that is drawn. */
  async text() {
    return (await this.root.locator("code").textContent()).slice(0, -1);
  }

  async click() {
    await this.root.click({ position: { x: 100, y: 20 } });
  }

  async becomes(kind: "plain" | "monaco") {
    await expect(this.root).toHaveAttribute("data-editor", kind);
  }

  /** Replaces all the text through the clipboard, as a reader would. */
  async paste(text: string) {
    await this.#page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.#page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.input.press("ControlOrMeta+a");
    await this.input.press("ControlOrMeta+v");
  }

  /** Where some text is drawn on the screen, to the nearest pixel. */
  placeOf(text: string) {
    return this.root.evaluate((root, text) => {
      const lines = root.querySelector(".view-lines") ?? root.querySelector("code");
      const start = lines.textContent.replaceAll("\u00A0", " ").indexOf(text);
      const range = document.createRange();
      const walker = document.createTreeWalker(lines, NodeFilter.SHOW_TEXT);
      for (let seen = 0, node; (node = walker.nextNode()); seen += node.length) {
        if (seen <= start) range.setStart(node, Math.min(node.length, start - seen));
        const end = start + text.length - seen;
        if (end > 0) range.setEnd(node, Math.min(node.length, end));
      }
      const { x, y, width } = range.getBoundingClientRect();
      return { x: Math.round(x), y: Math.round(y), width: Math.round(width) };
    }, text);
  }

  /** Asserts that the first underline of this fate lies exactly under `text`. */
  async expectUnderlined(text: string, fate: string) {
    await expect(async () => {
      const underline = await this.root.locator(`[data-underline="${fate}"]`).first().boundingBox();
      const place = await this.placeOf(text);
      for (const side of ["x", "y", "width"]) {
        expect(Math.abs(underline[side] - place[side]), side).toBeLessThan(1.5);
      }
    }).toPass({ timeout: 30_000 });
  }
}
