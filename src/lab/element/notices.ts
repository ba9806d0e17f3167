import { announce } from "./announce.ts";
import { create, find, keepingFocus } from "./dom.ts";

/** Where the code came from is said above it; the answer to a button, below the buttons. */
const PLACES = { origin: "above", undo: "below", share: "below", load: "below" } as const;

type Topic = keyof typeof PLACES;

interface Notice {
  text: string;
  /** By label. Choosing one closes the notice. */
  buttons?: Record<string, () => void>;
  field?: HTMLElement;
}

/** A lab's messages to the reader: at most one on each topic. */
export class Notices {
  readonly #lab: HTMLElement;

  constructor(lab: HTMLElement) {
    this.#lab = lab;
  }

  show(topic: Topic, { text, buttons = {}, field }: Notice): void {
    this.close(topic);
    const notice = create("div", { className: "lab-notice" });
    notice.dataset.notice = topic;
    notice.append(create("p", { textContent: text }));
    if (field) notice.append(field);
    for (const [label, act] of Object.entries(buttons)) {
      const button = create("button", { className: "od-button", textContent: label });
      button.addEventListener("click", () => {
        this.close(topic);
        act();
      });
      notice.append(button);
    }
    find(this.#lab, `[data-notices="${PLACES[topic]}"]`).append(notice);
    announce(this.#lab, text);
  }

  close(topic: Topic): void {
    const notice = this.#lab.querySelector(`[data-notice="${topic}"]`);
    if (notice) keepingFocus(this.#lab, () => notice.remove());
  }
}
