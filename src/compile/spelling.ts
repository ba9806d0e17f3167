import type { AnyNode } from "acorn";
import { codeOnly } from "./code-only.ts";
import type { AnyFunction, JavaScript } from "./javascript.ts";

/** Where a type that starts at `start` ends: at the first separator outside all of its brackets. */
function endOfType(code: string, start: number): number {
  let depth = 0;
  for (let at = start; at < code.length; at++) {
    const character = code.charAt(at);
    if (code.startsWith("=>", at)) at++;
    else if ("<([{".includes(character)) depth++;
    else if (">)]}".includes(character) && --depth < 0) return at;
    else if (depth === 0 && ",;=".includes(character)) return at;
    else if (depth === 0 && character === "\n" && !/^\s*[|&]/.test(code.slice(at, at + 80)))
      return at;
  }
  return code.length;
}

/** `T`, if a type is `Name<T>` and nothing more. */
export function argumentOf(name: string, type: string): string | undefined {
  if (!type.startsWith(`${name}<`)) return undefined;
  const inside = type.slice(name.length + 1);
  const end = endOfType(inside.replaceAll("\n", " "), 0);
  return end === inside.length - 1 ? inside.slice(0, end).trim() : undefined;
}

function asPattern(name: string): string {
  return name.replaceAll("$", "\\$");
}

/** What the reader's TypeScript says that the JavaScript has lost. It reads text, and infers nothing. */
export class Spelling {
  readonly #javascript: JavaScript;
  #code: string | undefined;

  constructor(javascript: JavaScript) {
    this.#javascript = javascript;
  }

  /** The source with its comments and strings blanked. */
  get code(): string {
    return (this.#code ??= codeOnly(this.#javascript.positions.source));
  }

  /** The type that is written after a declared name. An optional one includes `undefined`. */
  annotationOf(name: AnyNode): string | undefined {
    return this.#annotationAt(this.#javascript.positions.span(name).end);
  }

  /** Whatever follows `name:` anywhere in the source, by the offset of the name. */
  annotationsNamed(name: string): Map<number, string> {
    const places = new RegExp(String.raw`(?<![\w$.#])${asPattern(name)}(?=\s*[?!]?\s*:)`, "g");
    return new Map(
      Array.from(this.code.matchAll(places), ({ index }) => [
        index,
        this.#annotationAt(index + name.length) ?? "",
      ]),
    );
  }

  returnTypeOf(owner: AnyFunction): string | undefined {
    const { positions } = this.#javascript;
    const head = this.code.slice(positions.offset(owner.start), positions.offset(owner.body.start));
    return /^[^]*\)\s*:([^]*?)(?:=>)?\s*$/.exec(head)?.[1]?.trim();
  }

  /** Whether the source has `typeof name`, which in a type leaves no mention in the JavaScript. */
  asksTypeOf(name: string): boolean {
    return new RegExp(String.raw`\btypeof\s+${asPattern(name)}(?![\w$])`).test(this.code);
  }

  #annotationAt(offset: number): string | undefined {
    const [opening, optional] = /^\s*([?!]?)\s*:\s*/.exec(this.code.slice(offset)) ?? [];
    if (opening === undefined) return undefined;
    const start = offset + opening.length;
    const type = this.code.slice(start, endOfType(this.code, start)).trim();
    return optional ? `${type} | undefined` : type;
  }
}
