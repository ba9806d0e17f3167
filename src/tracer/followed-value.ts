import type { Fate } from "../protocol/events.ts";
import type { WorkSite } from "../protocol/program.ts";
import { shielded, withBuiltIns } from "../runtime-core/built-ins.ts";
import { countHiddenSteps, emit, reserve } from "../runtime-core/channel.ts";
import { cause, newOrigin, type Origin } from "./cause.ts";
import { preview } from "./preview.ts";

const { is } = Object;

/** Steps past the limit that discarded a value which nothing has read so far. */
interface HiddenDiscards {
  step: number;
  work: number;
  fate: Fate;
  count: number;
}

/** One value's part in such a count, as a linked list. */
interface Share {
  among: HiddenDiscards;
  count: number;
  other: Share | undefined;
}

/** What a run, or one case of a check, has to be judged on when it ends. */
class Suspicions {
  readonly kept = shielded<{ step: number; value: FollowedValue }[]>([]);
  readonly hidden: Record<string, HiddenDiscards> = {};
  /** By the work's site. */
  readonly counts: { ran: number; wasted: number }[] = [];
}

let suspicions = new Suspicions();

/** The value that a step last stored, and how many stores there have been. */
const stores: { count: number; last: unknown } = { count: 0, last: undefined };

export function noteStored(value: unknown): void {
  stores.count++;
  stores.last = value;
}

/** The result of one evaluation of an initialiser or an argument, and what becomes of it. */
export class FollowedValue {
  readonly site: number;
  readonly id: number | undefined;
  /** Set once work has made the value. */
  made: { value: unknown } | undefined;
  isRead = false;
  readonly origin: Origin;
  readonly #suspicions = suspicions;
  #worked: boolean;
  readonly #storesBefore = stores.count;
  #discarded = false;
  #hidden: Share | undefined;

  /** Just before the expression is evaluated. */
  constructor(site: number, alwaysWorks: boolean) {
    this.site = site;
    this.id = reserve("earlyWork");
    if (this.id !== undefined)
      emit({ type: "work", id: this.id, parent: cause.origin?.id, site: this.site });
    this.origin = newOrigin(this.id);
    this.#worked = alwaysWorks;
  }

  spend(): void {
    this.#worked = true;
  }

  threw(): void {}

  gave(value: unknown): void {
    if (!this.#worked && !this.origin.printed && !this.origin.ranGetter) return;
    this.made = { value };
    this.#counts.ran++;
    // A value that the work also put in a slot can be read from there, unseen.
    if (stores.count > this.#storesBefore && is(stores.last, value)) this.read();
    const { id } = this;
    if (id !== undefined) withBuiltIns(() => emit({ type: "worked", id, value: preview(value) }));
  }

  /** It has been of use, or has gone where it cannot be followed. */
  read(): void {
    if (this.isRead) return;
    this.isRead = true;
    if (this.#discarded) this.#counts.wasted--;
    for (let share = this.#hidden; share; share = share.other) share.among.count -= share.count;
  }

  /** A step had it as a fallback that was not needed. `id` is absent past the limit. */
  discardedBy(step: number, id: number | undefined, fate: Fate): void {
    // A value from before this case may be needed by the next.
    if (!this.made || this.isRead || this.#suspicions !== suspicions) return;
    if (!this.#discarded) this.#counts.wasted++;
    this.#discarded = true;
    if (id !== undefined) return void suspicions.kept.push({ step: id, value: this });

    const among = (suspicions.hidden[`${step} ${this.site} ${fate}`] ??= {
      step,
      work: this.site,
      fate,
      count: 0,
    });
    let share = this.#hidden;
    while (share && share.among !== among) share = share.other;
    share ??= this.#hidden = { among, count: 0, other: this.#hidden };
    share.count++;
    among.count++;
  }

  get #counts(): Suspicions["counts"][number] {
    return (this.#suspicions.counts[this.site] ??= { ran: 0, wasted: 0 });
  }
}

/**
 * Reports the work that nothing used, and starts afresh. If the run was `cutShort`, a value that the
 * code names again might have been about to be read, so nothing is claimed of it.
 */
export function reportWaste(works: WorkSite[], { cutShort }: { cutShort: boolean }): void {
  const { kept, hidden, counts } = suspicions;
  suspicions = new Suspicions();
  withBuiltIns(() => {
    const isSure = (site: number): boolean => !cutShort || works[site]?.namedOnce === true;
    for (const { step, work, fate, count } of Object.values(hidden)) {
      if (count === 0 || !isSure(work)) continue;
      countHiddenSteps(step, fate, -count);
      countHiddenSteps(step, "wasted", count);
    }
    const sites = counts.flatMap((count, site) =>
      count.wasted > 0 && isSure(site) ? [{ site, ...count }] : [],
    );
    const steps = Array.from(kept)
      .filter(({ value }) => !value.isRead && isSure(value.site))
      .map(({ step, value }) => ({ step, site: value.site, work: value.id }));
    if (sites.length > 0) emit({ type: "wasted", steps, sites });
  });
}
