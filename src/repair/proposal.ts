import type { Replacement, Span } from "../protocol/program.ts";
import type { Change, Premise } from "../protocol/search.ts";
import { LIBRARY, PROBE_PREFIX } from "../protocol/specifiers.ts";
import type { ParsedAnswer } from "./parsed-answer.ts";

/** New code: text, a piece of the answer itself, or a piece of another answer in both its forms. */
export type Piece = string | Span | { written: string; runnable: string };

export interface Edit {
  at: Span;
  put: Piece[];
}

/** A change that is worth trying. Its first edit is where the matter lies. */
export interface Proposal extends Pick<Change, "matter" | "watched" | "shownBy"> {
  edits: Edit[];
  isExact?: boolean;
  others?: Edit[];
  defers?: Span;
  premise?: [expression: Span, is: Premise];
  controls?: Edit[][];
  /** Proposals of one group are also tried all together, for a slip that was made more than once. */
  group?: string;
}

export function put(at: Span, ...pieces: Piece[]): Edit {
  return { at, put: pieces };
}

/** Controls for a change to a test, which must still tell something apart. */
export function constantTests(test: Span): Edit[][] {
  return [[put(test, "true")], [put(test, "false")]];
}

/** Whether a proposal keeps all of the code that it touches. */
export function onlyAdds({ edits }: Proposal): boolean {
  return edits.every(({ at, put }) => put.includes(at));
}

function overlaps({ at: a }: Edit, { at: b }: Edit): boolean {
  return a.start < b.end && b.start < a.end;
}

/** The proposals, followed by each one again with the rest of its group. */
export function withGroups(proposals: Proposal[]): Proposal[] {
  const groups = new Map<string, Proposal[]>();
  for (const proposal of proposals) {
    const { group, edits } = proposal;
    if (group === undefined) continue;
    const members = groups.get(group) ?? [];
    const clashes = members.some((it) => it.edits.some((a) => edits.some((b) => overlaps(a, b))));
    groups.set(group, clashes ? members : [...members, proposal]);
  }
  const together = [...groups.values()]
    .filter(({ length }) => length > 1)
    .flatMap((members) =>
      members.map((named): Proposal => {
        const rest = members.filter((it) => it !== named);
        const others = rest.flatMap(({ edits }) => edits);
        return {
          ...named,
          edits: [...named.edits, ...others],
          others,
          controls: named.controls?.map((control) => [...control, ...others]),
        };
      }),
    );
  return [...proposals, ...together];
}

const LIBRARY_NAMES = ["Some", "None", "Option"];

export function changeFrom(
  {
    edits,
    others,
    defers,
    matter,
    watched,
    shownBy,
    premise,
    isExact = false,
    controls = [],
  }: Proposal,
  answer: ParsedAnswer,
  isSlip: boolean,
): Change {
  const textOf = (pieces: Piece[], form: "written" | "runnable", indent = ""): string =>
    pieces
      .map((piece) =>
        typeof piece === "string"
          ? piece.replaceAll("\n", `\n${indent}`)
          : "start" in piece
            ? answer[form](piece)
            : piece[form],
      )
      .join("");
  const indentAt = ({ start }: Span): string =>
    /^[ \t]*/.exec(answer.source.slice(answer.source.lastIndexOf("\n", start) + 1))?.[0] ?? "";

  const inOrder = (some: Edit[]): Edit[] => some.toSorted((a, b) => a.at.start - b.at.start);
  const splicesOf = (some: Edit[]): Replacement[] =>
    inOrder(some).map(({ at, put }) => ({ ...answer.inModule(at), text: textOf(put, "runnable") }));
  const splices = splicesOf(edits);
  const declared = answer.scopes.moduleVariables.map(({ name }) => name);
  const needed = LIBRARY_NAMES.filter(
    (name) =>
      !declared.includes(name) &&
      splices.some(({ text }) => new RegExp(`\\b${name}\\b`).test(text)),
  );
  const opening = answer.module.code.indexOf(";") + 1;
  const importing = `const{${needed.join()}}=${PROBE_PREFIX}.import("${LIBRARY}",[],0);`;
  // An import that the answer never uses is gone once it is compiled, but the reader still has it.
  const imports = needed.filter(
    (name) => !new RegExp(`^\\s*import\\s*\\{[^}]*\\b${name}\\b`, "m").test(answer.source),
  );
  const preamble = needed.length > 0 ? [{ start: opening, end: opening, text: importing }] : [];
  const { at } = edits[0] as Edit;
  return {
    splices: [...preamble, ...splices],
    controls: controls.map((control) => [...preamble, ...splicesOf(control)]),
    others: others && [...preamble, ...splicesOf(others)],
    edits: inOrder(edits).map(({ at, put }) => {
      const span = answer.inSource(at);
      return { ...span, text: textOf(put, "written", indentAt(span)) };
    }),
    line: answer.lineOf(at),
    defers: defers && answer.inModule(defers),
    premise: premise && { ...answer.inModule(premise[0]), is: premise[1] },
    quoted: answer.quote(premise?.[0] ?? at),
    ...{ matter, isExact, shownBy, isSlip, watched, imports },
  };
}
