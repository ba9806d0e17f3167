import type { AnyNode } from "acorn";
import { Edits } from "../compile/edits.ts";
import { eraseTypes, moduleHead, normalise, type Means } from "../compile/index.ts";
import { walk, type JavaScript } from "../compile/javascript.ts";
import { rewriteModuleSyntax } from "../compile/module-syntax.ts";
import { tryOutStart } from "../compile/probes/checking.ts";
import { Scopes } from "../compile/scopes.ts";
import { markAsCode } from "../protocol/marked-code.ts";
import { NO_PLACES, type Module, type Span } from "../protocol/program.ts";
import { REACHED } from "../protocol/search.ts";
import { PROBE_PREFIX } from "../protocol/specifiers.ts";

const LONGEST_QUOTE = 60;
const LOOP = /^(?:While|DoWhile|For|ForIn|ForOf)Statement$/;

/**
 * An answer, the reader's or a kept one, that can give any piece of itself both as it was written
 * and as it runs. So a change is tried by splicing text, and a thousand need no compiler.
 */
export class ParsedAnswer {
  readonly scopes: Scopes;
  /** Every node above the lines that try the answer out, in the order of the text. */
  readonly nodes: AnyNode[] = [];
  /** With no trace, and without those lines. */
  readonly module: Module;
  readonly #javascript: JavaScript;
  /** Where text was put into the JavaScript, and how much longer each made it. */
  readonly #growths: { at: number; by: number }[] = [];
  readonly #headLength: number;

  constructor(source: string, means: Means, { notesStatements = false } = {}) {
    const { javascript } = eraseTypes(normalise(source), means);
    const { code, tree } = (this.#javascript = javascript);
    this.scopes = new Scopes(tree);
    const end = tryOutStart(tree.body, this.scopes) ?? code.length;
    for (const statement of tree.body.filter(({ start }) => start < end)) {
      if (statement.type !== "ImportDeclaration") walk(statement, (node) => this.nodes.push(node));
    }
    this.nodes.sort((a, b) => a.start - b.start || b.end - a.end);

    const edits = new Edits(code);
    // Nothing is put after a loop's body, so that a loop and its body still end in one place.
    for (const node of this.nodes) {
      if (LOOP.test(node.type) && "body" in node)
        edits.insert((node.body as AnyNode).start, ` if(${PROBE_PREFIX}.lap(0));else `);
    }
    for (const [index, node] of notesStatements ? this.nodes.entries() : []) {
      if (!/Statement$/.test(node.type) || node.type === "BlockStatement") continue;
      const [note, place] = [`${REACHED}(${index})`, this.scopes.parentOf(node)?.type];
      if (place === "BlockStatement") edits.insert(node.start, `;${note};`);
      if (place === "IfStatement") edits.insert(node.start, ` if(${note});else `);
    }
    edits.insert(end, ";return;");
    const { prologue, imports } = rewriteModuleSyntax(javascript, edits, PROBE_PREFIX);
    const { text, changes } = edits.apply();
    let grown = 0;
    for (const { start, end, text: replaced } of changes) {
      const by = end - start - replaced.length;
      this.#growths.push({ at: start - grown, by });
      grown += by;
    }
    const head = moduleHead(PROBE_PREFIX) + prologue;
    this.#headLength = head.length;
    this.module = {
      ...NO_PLACES,
      code: `${head}${text}\n})`,
      imports: imports.map(({ specifier }) => specifier),
      ...{ lines: [], quotes: {}, undo: [], pasted: {}, isEmpty: false },
    };
  }

  get source(): string {
    return this.#javascript.positions.source;
  }

  inSource(span: Span): Span {
    return this.#javascript.positions.span(span);
  }

  /** What was put in at either edge is left outside. */
  inModule({ start, end }: Span): Span {
    const moved = (offset: number, isEnd: boolean): number =>
      this.#growths
        .filter(({ at }) => at < offset || (at === offset && !isEnd))
        .reduce((sum, { by }) => sum + by, offset + this.#headLength);
    return { start: moved(start, false), end: moved(end, true) };
  }

  written(span: Span): string {
    const { start, end } = this.inSource(span);
    return this.source.slice(start, end);
  }

  runnable(span: Span): string {
    const { start, end } = this.inModule(span);
    return this.module.code.slice(start, end);
  }

  /** The code without its types or spaces, to tell whether two pieces are alike. */
  bare({ start, end }: Span): string {
    return this.#javascript.code.slice(start, end).replace(/\s+/g, "");
  }

  #onOneLine(span: Span): string {
    return this.written(span)
      .replace(/\s+/g, " ")
      .replace(/ (?=\.(?!\.))|;$/g, "");
  }

  /** Whether `quote` gives all of it. */
  isShort(span: Span): boolean {
    return this.#onOneLine(span).length <= LONGEST_QUOTE;
  }

  /** On one short line, between backticks. */
  quote(span: Span): string {
    const text = this.#onOneLine(span);
    return markAsCode(
      text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).trimEnd()}…` : text,
    );
  }

  lineOf({ start }: Span): number {
    return this.#javascript.positions.line(start);
  }

  /** Whether the reader wrote it, and not the compiler. */
  isWritten({ start }: Span): boolean {
    return this.#javascript.positions.isWritten(start);
  }

  /** Where a word or an operator first stands, at or after an offset. */
  find(token: string, from: number): Span {
    const start = this.#javascript.code.indexOf(token, from);
    return { start, end: start + token.length };
  }
}
