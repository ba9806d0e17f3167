import type { Comparison } from "../../course/types.ts";
import { summarise } from "../../report/summary.ts";
import { create, find } from "../../page/dom.ts";
import { asShown } from "../element/lab-data.ts";
import { isEdited } from "../state/state.ts";
import type { LabElement } from "../element/lab-element.ts";
import { positionOf, switchTo, type SwitchPosition } from "./switch-line.ts";

const SIDES = ["eager", "lazy"] as const;
type Side = (typeof SIDES)[number];

/** One Some/None switch for two labs. Define it after `od-lab`, whose stores it drives. */
export class CompareElement extends HTMLElement {
  readonly #comparison: Comparison = JSON.parse(find(this, "[data-comparison]").textContent);

  constructor() {
    super();
    const control = find(this, ".compare-switch");
    control.addEventListener("change", () => this.#flip());
    for (const intent of ["pointerenter", "focusin"]) {
      control.addEventListener(intent, () => SIDES.forEach((side) => this.#lab(side).prepare()));
    }
    for (const side of SIDES) {
      this.#markIfEdited(side);
      this.#lab(side).store.listen(() => {
        this.#markIfEdited(side);
        if (this.#positionIn(side)) this.#note(side)?.remove();
      });
    }
    // The switch can be flipped before this script arrives.
    if (this.#position === "none") this.#flip();
    else this.#followSavedEdits();
  }

  get #position(): SwitchPosition {
    return this.#noneRadio.checked ? "none" : "some";
  }

  get #noneRadio(): HTMLInputElement {
    return find(this, '.compare-switch [value="none"]');
  }

  #lab(side: Side): LabElement {
    return find(this, `[data-side="${side}"] od-lab`);
  }

  #note(side: Side): Element | null {
    return this.querySelector(`[data-note="${side}"]`);
  }

  #markIfEdited(side: Side): void {
    const edited = isEdited(this.#lab(side).store.state);
    find(this, `[data-side="${side}"]`).toggleAttribute("data-edited", edited);
  }

  #positionIn(side: Side): SwitchPosition | undefined {
    return positionOf(this.#lab(side).store.state.text, this.#comparison.switchLine);
  }

  /** An edit saved with the switch on None brings the switch back there. Nothing is run. */
  #followSavedEdits(): void {
    if (!SIDES.some((side) => this.#positionIn(side) === "none")) return;
    this.#noneRadio.checked = true;
    for (const side of SIDES) {
      const { store } = this.#lab(side);
      const wasEdited = isEdited(store.state);
      const starter = asShown(this.#comparison[side].none);
      store.send({ type: "starter-swapped", starter });
      if (wasEdited && !isEdited(store.state))
        store.send({ type: "replaced", text: starter.source });
    }
  }

  #flip(): void {
    const position = this.#position;
    const outcomes: string[] = [];
    for (const side of SIDES) {
      const { store } = this.#lab(side);
      const wasEdited = isEdited(store.state);
      const starter = asShown(this.#comparison[side][position]);
      store.send({ type: "starter-swapped", starter });
      this.#note(side)?.remove();
      if (wasEdited) this.#flipEdit(side, position);
      // An edited lab runs, and announces its own result.
      if (!isEdited(store.state))
        outcomes.push(`The ${side} program has ${summarise(starter.report.totals)}.`);
    }
    find(this, "[data-switched]").textContent = outcomes.join(" ");
  }

  #flipEdit(side: Side, position: SwitchPosition): void {
    const { switchLine } = this.#comparison;
    const { store } = this.#lab(side);
    const { source } = store.state.starter;
    const text = switchTo(store.state.text, switchLine, position);
    if (text === undefined) return this.#sayLineIsGone(side, switchLine[position]);
    store.send({ type: "replaced", text: text.trimEnd() === source ? source : text });
    if (isEdited(store.state)) store.send({ type: "run-requested", trigger: "run" });
  }

  #sayLineIsGone(side: Side, line: string): void {
    const note = create("p", { className: "od-notice" });
    note.dataset.note = side;
    note.append(
      `The ${side} program no longer has the line that the switch changes, so it was left as it is. Put back `,
      create("code", { textContent: line.trim() }),
      " or press its Reset.",
    );
    find(this, ".compare-notes").append(note);
  }
}
