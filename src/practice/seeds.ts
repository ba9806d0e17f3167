// The places where a seed is written down: links, and the ids of saved answers.

export const SEED_COUNT = 2 ** 32;
export const HASH_PREFIX = "#seed/";
export const LAB_PREFIX = "practice/";

/** The seed after `prefix`, if that is all there is. */
export function seedAfter(prefix: string, text: string): number | undefined {
  const digits = text.startsWith(prefix) ? text.slice(prefix.length) : "";
  return /^\d+$/.test(digits) && Number(digits) < SEED_COUNT ? Number(digits) : undefined;
}

export function freshSeed(): number {
  return Math.floor(Math.random() * SEED_COUNT);
}
