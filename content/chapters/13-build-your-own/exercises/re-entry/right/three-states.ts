export class Slot<T> {
  #state: "empty" | "running" | { value: T } = "empty";

  getOrInsertWith(factory: () => T): T {
    if (this.#state === "running") throw new Error("Re-entrant!");
    if (this.#state !== "empty") return this.#state.value;
    this.#state = "running";
    try {
      this.#state = { value: factory() };
      return this.#state.value;
    } catch (error) {
      this.#state = "empty";
      throw error;
    }
  }
}
