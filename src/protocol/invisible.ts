// A byte-order mark is left out: JavaScript counts it as a space.
const INVISIBLE = /(?!\uFEFF)[\p{Cf}\p{Default_Ignorable_Code_Point}]/u;

/** A message about the first invisible character in some code, if it has one. */
export function describeInvisible(code: string): string | undefined {
  const found = INVISIBLE.exec(code);
  if (!found) return undefined;
  const hex = (found[0].codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  const before = code.slice(0, found.index).trimStart().slice(-12);
  return (
    `This line has an invisible zero-width character (U+${hex}) ` +
    `${before ? `after \`${before}\`` : "at its start"}, probably from a paste. ` +
    "Delete it, or type that part again."
  );
}
