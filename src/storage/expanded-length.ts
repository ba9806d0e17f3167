const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-";
const BITS_PER_LETTER = 6;
/** lz-string's codes 0 and 1 bring a new 8- or 16-bit character; 2 ends the text. */
const END = 2;

/**
 * How long an lz-string payload's text is, found without building it: lz-string cannot be told to
 * stop, and a 60 KB payload can expand to hundreds of megabytes. Counting ends once past `limit`.
 * Gives undefined if the payload is cut short or uses a code that it never defined.
 */
export function expandedLength(payload: string, limit: number): number | undefined {
  let position = 0;
  function read(bits: number): number {
    let value = 0;
    for (let bit = 0; bit < bits; bit++, position++) {
      const letter = ALPHABET.indexOf(payload.charAt(Math.floor(position / BITS_PER_LETTER)));
      value |= ((letter >> (BITS_PER_LETTER - 1 - (position % BITS_PER_LETTER))) & 1) << bit;
    }
    return value;
  }

  const phraseLengths = [0, 0, 0];
  let previous = 0;
  let total = 0;
  while (total <= limit) {
    // A code is just wide enough to name the phrase that is about to be defined.
    let code = read(32 - Math.clz32(phraseLengths.length));
    if (code < END) {
      read(code === 0 ? 8 : 16);
      code = phraseLengths.push(1) - 1;
    }
    if (position > payload.length * BITS_PER_LETTER) return undefined;
    if (code === END) break;
    if (previous) phraseLengths.push(previous + 1);
    const length = phraseLengths[code];
    if (length === undefined) return undefined;
    total += previous = length;
  }
  return total;
}
