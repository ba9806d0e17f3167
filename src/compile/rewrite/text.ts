import type { AnyNode, Identifier } from "acorn";
import type { Replacement, Span } from "../../protocol/program.ts";
import { withoutParentheses } from "../javascript.ts";
import type { ProbeContext } from "../probes/context.ts";
import type { DefaultingCall } from "./index.ts";
import type { Declared } from "./order.ts";

// Writes a rewrite as changes to the reader's own text, so that its types and comments survive.

function insertion(at: number, text: string): Replacement {
  return { start: at, end: at, text };
}

/** Puts an argument in an arrow function. */
export function inArrow(argument: AnyNode, context: ProbeContext): Replacement[] | undefined {
  const { start, end } = context.javascript.positions.span(argument);
  const { code } = context.spelling;
  // An assertion such as `<number>` stands before the span, and belongs inside the arrow function.
  const assertion = /(?<=[(,]\s*)<[^(),]*>\s*$/.exec(code.slice(0, start));
  if (!assertion && code.slice(0, start).trimEnd().endsWith(">")) return undefined;
  const arrow = insertion(assertion?.index ?? start, "() => ");
  return code[start] === "{" ? [arrow, insertion(start, "("), insertion(end, ")")] : [arrow];
}

function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset)))?.[0] ?? "";
}

/** A statement's lines with the comments directly above them, unless it shares a line with other code. */
function linesOf({ start, end }: Span, source: string, code: string): Span | undefined {
  const rest = /^[ \t\r]*\n/.exec(code.slice(end));
  let from = lineStart(code, start);
  if (!rest || code.slice(from, start).trim()) return undefined;
  while (from > 0) {
    const above = lineStart(code, from - 1);
    if (code.slice(above, from).trim() || !source.slice(above, from).trim()) break;
    from = above;
  }
  const lines = { start: from, end: end + rest[0].length };
  // With no semicolon above them, taking these lines out could join two statements.
  const wouldJoin =
    /^\s*[-+*/<(["]/.test(code.slice(lines.end)) && /[^;{\s]\s*$/.test(code.slice(0, from));
  if (wouldJoin) return undefined;
  // A block comment that began above these lines, or that ends below them, cannot be moved in part.
  const text = source.slice(lines.start, lines.end);
  return text.split("/*").length === text.split("*/").length ? lines : undefined;
}

/** What the fallback evaluates to: the argument, or the body of a callback that is only an expression. */
function valueOf({ fallback, isEager }: DefaultingCall): AnyNode | undefined {
  if (isEager) return fallback;
  const callback = withoutParentheses(fallback);
  const isPlain =
    callback.type === "ArrowFunctionExpression" &&
    callback.expression &&
    !callback.async &&
    callback.params.length === 0;
  return isPlain ? callback.body : undefined;
}

/** Takes a variable's work from the statement that declares it into the call's callback. */
export function movedIntoCallback(
  { declarator, statement }: Declared,
  name: Identifier,
  step: DefaultingCall,
  context: ProbeContext,
): Replacement[] | undefined {
  const { positions } = context.javascript;
  const { source } = positions;
  const { code } = context.spelling;
  const value = valueOf(step);
  const whole = positions.span(statement);
  const lines = linesOf(whole, source, code);
  const arrow = step.isEager ? inArrow(step.fallback, context) : [];
  if (!value || !lines || !arrow || !declarator.init || statement.declarations.length > 1)
    return undefined;
  const removal = { ...lines, text: "" };

  // With no comment and no type worth keeping, the work can simply take the place of the name.
  const workStart = positions.offset(declarator.init.start);
  const work = source.slice(workStart, whole.end).replace(/\s*;$/, "");
  const frame =
    source.slice(lines.start, workStart) + source.slice(workStart + work.length, lines.end);
  if (/^\s*\w+\s+[^\s:/]+\s*(?::\s*(?:number|string|boolean)\s*)?=[\s;]*$/.test(frame)) {
    const text = work.startsWith("{") ? `(${work})` : work;
    return [removal, ...arrow, { ...positions.span(name), text }];
  }

  // Otherwise the declaration moves whole. To indent it again would change a template's text.
  const { start, end } = positions.span(value);
  const moved = source.slice(lines.start, lines.end);
  const hasAssertion = /[^=]>\s*$/.test(code.slice(0, start)) || !/^\s*[,)]/.test(code.slice(end));
  if (hasAssertion || (/[`\\]/.test(work) && work.includes("\n"))) return undefined;
  const [from, to] = [indentAt(source, whole.start), indentAt(source, start)];
  const indented = moved.replace(new RegExp(`^${from}(?=.)`, "gm"), `${to}  `);
  return [
    removal,
    insertion(start, `${step.isEager ? "() => " : ""}{\n${indented}${to}  return `),
    insertion(end, `;\n${to}}`),
  ];
}
