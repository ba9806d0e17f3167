import { savedLab, saveChoice } from "../../storage/index.ts";
import { find } from "../../page/dom.ts";
import { reloadIfReachable } from "../element/reload.ts";
import type { RevealedRun } from "./reveal.ts";

/** Keeps a prediction's answer hidden until the reader commits to a choice. */
export class PredictElement extends HTMLElement {
  #run: Promise<RevealedRun> | undefined;

  connectedCallback(): void {
    find(this, "form").addEventListener("submit", (event) => {
      event.preventDefault();
      this.#commit();
    });
    find(this, "form").addEventListener("change", () => this.#say(""));
    find(this, ".predict-again").addEventListener("click", () => this.#tryAgain());
    this.querySelector(".predict-unloaded button")?.addEventListener(
      "click",
      () => void reloadIfReachable(),
    );

    const saved = savedLab(this.#id).choice;
    const chosen = this.#choices.find((choice) => choice.value === saved?.output);
    if (chosen) {
      chosen.checked = true;
      this.#reveal(chosen);
    }
  }

  get #id(): string {
    return this.dataset.prediction ?? "";
  }

  /** A question about Rust has a recording instead. */
  get #hasRun(): boolean {
    return this.querySelector(".predict-run") !== null;
  }

  get #choices(): HTMLInputElement[] {
    return [...this.querySelectorAll<HTMLInputElement>(".predict-choice input")];
  }

  #replyTo(choice: HTMLInputElement): HTMLElement {
    return find(this, `[data-reply="${this.#choices.indexOf(choice)}"]`);
  }

  #isRight(choice: HTMLInputElement): boolean {
    return this.#replyTo(choice).dataset.right === "true";
  }

  #say(message: string): void {
    find(this, ".predict-status").textContent = message;
  }

  #commit(): void {
    const chosen = this.#choices.find((choice) => choice.checked);
    if (!chosen) return this.#say(`Pick an ${this.#hasRun ? "output" : "answer"} first.`);
    saveChoice(this.#id, { output: chosen.value, right: this.#isRight(chosen) });
    this.#reveal(chosen);
    // The button has gone, and moving the focus has the reply read aloud.
    this.#replyTo(chosen).focus();
  }

  /** Shows the answer to `chosen`, or with `undefined` hides it again. */
  #reveal(chosen: HTMLInputElement | undefined): void {
    this.toggleAttribute("data-answered", chosen !== undefined);
    find<HTMLDetailsElement>(this, ".predict-answer").open = chosen !== undefined;
    for (const choice of this.#choices) {
      choice.disabled = chosen !== undefined;
      this.#replyTo(choice).hidden = choice !== chosen;
      const right = chosen !== undefined && this.#isRight(choice);
      const outcome = right ? "right" : choice === chosen ? "wrong" : "";
      const label = choice.parentElement as HTMLElement;
      const tag = find(label, ".predict-tag");
      label.dataset.outcome = outcome;
      tag.textContent = tag.getAttribute(`data-if-${outcome}`);
    }
    if (this.#hasRun) void this.#showRun();
  }

  #tryAgain(): void {
    this.#reveal(undefined);
    find<HTMLFormElement>(this, "form").reset();
    this.#choices[0]?.focus();
  }

  async #showRun(): Promise<void> {
    try {
      this.#run ??= import("./reveal.ts").then(({ mountRun }) => mountRun(this));
      (await this.#run).showMarks(this.hasAttribute("data-answered"));
    } catch {
      find(this, ".predict-unloaded").hidden = false;
    }
  }
}
