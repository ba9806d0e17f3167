import jsTokens, { type Token as Lexeme } from "js-tokens";
import { asMethod, isLazy } from "../../protocol/methods.ts";
import { lineHtml, type Token } from "./line-html.ts";
import type { Role } from "./palette.ts";

const words = (list: string): Set<string> => new Set(list.split(" "));

const KEYWORDS = words(
  "async await break case catch class const continue debugger default delete do else enum export " +
    "extends finally for function if implements import in instanceof interface let new private " +
    "protected public readonly return static super switch this throw try typeof var while yield",
);
/** Keywords only when a name or a string follows; otherwise they are ordinary names. */
const SOFT_KEYWORDS = words(
  "abstract accessor as declare from get keyof namespace of override satisfies set type using",
);
const LITERALS = words("true false null undefined NaN Infinity");
const TYPES = words("any bigint boolean never number object string symbol unknown void");

function roleOfName(name: string, before = "", after = ""): Role {
  if (before !== "." && before !== "?.") {
    if (KEYWORDS.has(name)) return "keyword";
    if (SOFT_KEYWORDS.has(name) && /^[\w"']/.test(after)) return "keyword";
    if (LITERALS.has(name)) return "literal";
    if (TYPES.has(name)) return "type";
  } else if (after === "(") {
    const method = asMethod(name);
    if (method) return isLazy(method) ? "lazy" : "eager";
  }
  if (after === "(" || before === "new" || before === "function") return "call";
  return /^[A-Z](?:[a-z]|$)/.test(name) && after !== "." ? "type" : "text";
}

function roleOf({ type, value }: Lexeme, before?: string, after?: string): Role {
  if (type === "IdentifierName" || type === "PrivateIdentifier") {
    return roleOfName(value, before, after);
  }
  if (type === "NumericLiteral") return "literal";
  if (type.endsWith("Comment")) return "comment";
  return /Literal|Template/.test(type) ? "string" : "text";
}

function tokenise(code: string): Token[] {
  const lexemes = [...jsTokens(code)];
  const neighbour = (index: number, step: number): string | undefined =>
    lexemes[index + (lexemes[index + step]?.type === "WhiteSpace" ? 2 * step : step)]?.value;
  let importing = false;
  return lexemes.map((lexeme, index) => {
    const role = roleOf(lexeme, neighbour(index, -1), neighbour(index, 1));
    if (lexeme.value === "import" || role === "string") importing = role === "keyword";
    // An imported name may be a type or a value, so it gets no colour.
    return { role: importing && role === "type" ? "text" : role, text: lexeme.value };
  });
}

/** Lines past this point stay uncoloured, so that typing in a huge paste stays quick. */
const COLOURED_CHARACTERS = 15_000;

/** Colours TypeScript nearly as Shiki does, at a fraction of its weight and time. */
export function quickTokens(code: string): Token[][] {
  const cut =
    code.length > COLOURED_CHARACTERS
      ? code.lastIndexOf("\n", COLOURED_CHARACTERS) + 1
      : code.length;
  const rest: Token = { role: "text", text: code.slice(cut) };
  const lines: Token[][] = [[]];
  for (const { role, text } of [...tokenise(code.slice(0, cut)), rest]) {
    for (const [index, piece] of text.split("\n").entries()) {
      if (index > 0) lines.push([]);
      if (piece) lines.at(-1)?.push({ role, text: piece });
    }
  }
  return lines;
}

export function quickLines(code: string): string[] {
  return quickTokens(code).map(lineHtml);
}
