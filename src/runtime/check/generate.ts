const WORDS = (
  "amber birch cedar delta ember fjord grove hazel inlet jade kelp lotus " +
  "maple north olive pearl quartz river slate tulip umber violet willow yarrow"
).split(" ");

/** Inputs that differ from case to case, so no constant passes, and are the same on every run. */
export class Inputs {
  readonly #round: number;
  readonly #taken = new Set<unknown>();
  #state: number;

  constructor(requirement: number, round: number) {
    this.#round = round;
    this.#state = 1 + requirement * 7_919 + round * 104_729;
  }

  #below(limit: number): number {
    this.#state = (this.#state * 48_271) % 2_147_483_647;
    return this.#state % limit;
  }

  /** A word that this case has not had yet. */
  word(): string {
    const word = WORDS[this.#below(WORDS.length)] ?? "";
    const fresh = this.#taken.has(word) ? `${word}${this.#taken.size}` : word;
    this.#taken.add(fresh);
    return fresh;
  }

  /** A whole number in the range, and while the range allows, one this case has not had. */
  number(min = 2, max = 99): number {
    const size = max - min + 1;
    const first = this.#below(size);
    let number = min + first;
    for (let tried = 1; tried < size && this.#taken.has(number); tried++)
      number = min + ((first + tried) % size);
    this.#taken.add(number);
    return number;
  }

  /** The next item on each round, so that every one is tried. */
  each<const Item>(items: readonly Item[]): Item {
    if (items.length > ROUNDS) throw new RangeError(`\`each\` takes at most ${ROUNDS} items.`);
    return items[this.#round % items.length] as Item;
  }
}

/** How many cases each requirement is tried on. */
export const ROUNDS = 6;
