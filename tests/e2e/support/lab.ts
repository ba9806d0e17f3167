import { expect, type Locator, type Page } from "@playwright/test";

type ButtonName = "Run" | "Stop" | "Reset" | "Check" | "Hint" | "Show solution" | "Share";

/** One lab, seen only through the page contract. */
export class Lab {
  readonly root: Locator;
  /** The plain editor. */
  readonly textarea: Locator;
  readonly monaco: Locator;
  readonly logs: Locator;
  readonly error: Locator;
  readonly steps: Locator;

  constructor(page: Page, id: string) {
    this.root = page.locator(`[data-lab="${id}"]`);
    this.textarea = this.root.locator("[data-editor] textarea").first();
    this.monaco = this.root.locator(".monaco-editor").first();
    this.logs = this.root.locator("[data-output] [data-log]");
    this.error = this.root.locator("[data-output] [data-error]");
    this.steps = this.root.locator("[data-trace] [data-step]");
  }

  button(name: ButtonName) {
    return this.root.getByRole("button", { name, exact: true });
  }

  /** Replaces the code in the plain editor. */
  async setCode(code: string) {
    await this.textarea.fill(code);
  }

  /** Presses Run and waits for the run to end, however it ends. Sets the code first, if given. */
  async run(code?: string) {
    if (code !== undefined) await this.setCode(code);
    await this.button("Run").click();
    await this.finished();
  }

  /** Presses Check and gives the verdict: "passed" or "failed". Sets the code first, if given. */
  async check(code?: string) {
    if (code !== undefined) await this.setCode(code);
    await this.button("Check").click();
    await this.finished();
    await expect(this.root).toHaveAttribute("data-verdict");
    return this.root.getAttribute("data-verdict");
  }

  async finished() {
    await expect(this.root).toHaveAttribute("data-state", /^(done|error|stopped)$/);
  }

  /** Each step of the trace as "method fate", such as "orElse skipped". */
  fates() {
    return this.steps.evaluateAll((steps) =>
      steps.map((step) => `${step.dataset.method} ${step.dataset.fate}`),
    );
  }
}
