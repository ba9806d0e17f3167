import type { Fate, Method, RunEvent } from "../../protocol/events.ts";
import { isLazy } from "../../protocol/methods.ts";

export interface SeenStep {
  method: Method;
  fate?: Fate;
  parent?: SeenStep;
}

/** What the reader's code has done so far in one case. */
export class CaseHistory {
  readonly steps: SeenStep[] = [];
  readonly logs: string[] = [];
  readonly #byId = new Map<number | undefined, SeenStep>();

  hear(event: RunEvent): void {
    if (event.type === "log") this.logs.push(event.text);
    if (event.type === "finish")
      Object.assign(this.#byId.get(event.id) ?? {}, { fate: event.fate });
    if (event.type !== "begin") return;
    const step = { method: event.method, parent: this.#byId.get(event.parent) };
    this.#byId.set(event.id, step);
    this.steps.push(step);
  }

  /** Why a needless call happened, from the step it ran in and the steps that came after it. */
  explainEarlyCall({ step, stepsBefore }: { step?: number; stepsBefore: number }): string {
    for (let inside = this.#byId.get(step); inside; inside = inside.parent) {
      if (isLazy(inside.method) || inside.fate === "used") continue;
      return `Arguments are evaluated before the call, so \`${inside.method}\` could only throw the result away.`;
    }
    const later = this.steps
      .slice(stepsBefore)
      .find(({ fate }) => fate === "skipped" || fate === "unused");
    if (!later) return "Call it only after finding that nothing else has a value.";
    return later.fate === "skipped"
      ? `This looks lazy, but the work was done before \`${later.method}\` was reached. ` +
          "A fallback that hands over a finished value delays nothing: the call itself must be inside the fallback."
      : `The work was done before \`${later.method}\` was reached, and keeping the result in a variable does not put it off.`;
  }
}
