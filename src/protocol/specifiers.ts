export const LIBRARY = "option-defaults";

/** What an exercise's `check.ts` imports its helpers from. */
export const CHECK_HELPERS = `${LIBRARY}/check`;

/** Followed by the name of a file in `content/fakes`. */
export const FAKES = `${LIBRARY}/fakes/`;

/** Every name that the compiler adds starts with this. */
export const PROBE_PREFIX = "$probe";

export function cannotImport(specifier: string): string {
  return (
    `\`${specifier}\` cannot be imported here. A lab is a single file, and can import ` +
    `\`${LIBRARY}\` (for \`Some\`, \`None\` and \`Option\`) and the course's fake services.`
  );
}
