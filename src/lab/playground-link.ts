import { shareHash } from "../storage/share-link.ts";

/** The address, from the origin on, that opens `source` in the playground. */
export function playgroundLink(source: string): string {
  return `${import.meta.env.BASE_URL.replace(/\/$/, "")}/playground/${shareHash(source)}`;
}
