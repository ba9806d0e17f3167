import lz from "lz-string";
import { withCommas } from "../protocol/counts.ts";
import { href } from "../page/href.ts";
import { LIMITS } from "../protocol/limits.ts";
import { expandedLength } from "./expanded-length.ts";

export type SharedCode = { source: string } | { problem: string };

const PREFIX = "#code/";
/** No text within the source limit compresses to more than this, even percent-encoded. */
const LONGEST_HASH = LIMITS.sourceCharacters * 10;

const DAMAGED =
  "This link is damaged or was cut short, so its code cannot be read. Ask for the whole link again.";
const TOO_LONG = `This link holds more code than the limit of ${withCommas(LIMITS.sourceCharacters)} characters, so it was not opened.`;

/** The end of a playground link, from the `#` on. */
export function shareHash(source: string): string {
  return PREFIX + lz.compressToEncodedURIComponent(source);
}

/** The address, from the origin on, that opens `source` in the playground. */
export function playgroundLink(source: string): string {
  return href(`/playground/${shareHash(source)}`);
}

/** The address, from the origin on, of a bare page with `source` in a lab. */
export function embedLink(source: string): string {
  return href(`/embed/${shareHash(source)}`);
}

/** Undoes what mail and chat do to a link: percent-encoding (even twice), wrapping, `+` as space. */
function untangle(hash: string): string {
  return hash
    .replace(/%(?:25)*([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/[\r\n]/g, "")
    .replaceAll(" ", "+");
}

/** Gives undefined for a hash that is not a share link at all, such as a heading's. */
export function readShareHash(hash: string): SharedCode | undefined {
  const link = untangle(hash.slice(0, LONGEST_HASH));
  if (!link.startsWith(PREFIX)) return undefined;
  if (hash.length > LONGEST_HASH) return { problem: TOO_LONG };

  // Punctuation from the sentence around a link often comes along with it.
  const payload = /^[A-Za-z\d+-]*/.exec(link.slice(PREFIX.length))?.[0] ?? "";
  const length = expandedLength(payload, LIMITS.sourceCharacters);
  if (length === undefined) return { problem: DAMAGED };
  if (length > LIMITS.sourceCharacters) return { problem: TOO_LONG };

  // The format has no checksum, but damage seldom leaves what the compressor would have written.
  const source = lz.decompressFromEncodedURIComponent(payload) ?? "";
  const rewritten = lz.compressToEncodedURIComponent(source);
  return payload.startsWith(rewritten.replace(/A+$/, "")) ? { source } : { problem: DAMAGED };
}
