import jsTokens from "js-tokens";

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

/** The source with its comments and the insides of its strings blanked. Offsets still fit. */
export function codeOnly(source: string): string {
  let code = "";
  for (const token of jsTokens(source)) {
    const { type, value } = token;
    // An open quote may be the mistake itself, and a one-word string may name an enum's member.
    if ("closed" in token && !token.closed && type !== "MultiLineComment") code += value;
    else if (type.endsWith("Comment")) code += blank(value);
    else if (/String|Template|Regular/.test(type) && !/^.\w*.$/.test(value))
      code += `"${blank(value.slice(1, -1))}"`;
    else code += value;
  }
  return code;
}
