import type { EventOf, RunEvent } from "../protocol/events.ts";
import type { Places, Site, WorkSite } from "../protocol/program.ts";
import type { SpyCall } from "./script.ts";

export type SeenStep = Pick<EventOf<"begin">, "id" | "method"> &
  Partial<Omit<EventOf<"slot">, "type"> & Omit<EventOf<"finish">, "type">> & {
    site: Site;
    /** The line of the case during which it began. */
    during: number;
    /** Whether a spy ran while its arguments were being evaluated. */
    argumentPrinted?: boolean;
  };

/** What the trace saw of the answer in one case. */
export class History {
  readonly steps: SeenStep[] = [];
  /** The sites of the slips that it proved. */
  readonly slips = new Set<number>();
  during = 0;
  readonly #places: Places;
  readonly #parents = new Map<number | undefined, number | undefined>();
  readonly #wastedWork = new Map<
    number | undefined,
    { work: WorkSite | undefined; step: number }
  >();

  constructor(places: Places) {
    this.#places = places;
  }

  #step(id: number | undefined): SeenStep | undefined {
    return this.steps.find((step) => step.id === id);
  }

  hear(event: RunEvent): void {
    if (event.type === "begin" || event.type === "work") this.#parents.set(event.id, event.parent);
    if (event.type === "begin") {
      const site = this.#places.sites[event.site] as Site;
      this.steps.push({ id: event.id, method: event.method, site, during: this.during });
    } else if (event.type === "slot" || event.type === "finish") {
      Object.assign(this.#step(event.id) ?? {}, event);
    } else if (event.type === "log") {
      for (const step of this.#around(event.parent)) step.argumentPrinted ||= !step.calling;
    } else if (event.type === "slip") {
      this.slips[event.withdrawn ? "delete" : "add"](event.site);
    } else if (event.type === "wasted") {
      for (const { work, site, step } of event.steps)
        this.#wastedWork.set(work, { work: this.#places.works[site], step });
    }
  }

  #idsFrom(id: number | undefined): number[] {
    return id === undefined ? [] : [id, ...this.#idsFrom(this.#parents.get(id))];
  }

  #around(id: number | undefined): SeenStep[] {
    return this.#idsFrom(id).flatMap((it) => this.#step(it) ?? []);
  }

  /** The steps whose fallbacks made a call, innermost first. */
  stepsBehind({ origin }: SpyCall): SeenStep[] {
    return this.#around(origin?.id);
  }

  /** The early work that made a call and was wasted, with the step that it was done for. */
  wastedWorkBehind({ origin }: SpyCall): { work: WorkSite; step: SeenStep } | undefined {
    const [found] = this.#idsFrom(origin?.id).flatMap((id) => this.#wastedWork.get(id) ?? []);
    const step = this.#step(found?.step);
    return found?.work && step && { work: found.work, step };
  }
}
