// Changes that put a piece of a right answer in place of the reader's own.
import type { AnyNode } from "acorn";
import { isFunction } from "../compile/javascript.ts";
import type { ParsedAnswer } from "./parsed-answer.ts";
import { put, type Piece, type Proposal } from "./proposal.ts";
import { replacing } from "./rearrangements.ts";
import {
  asMethodCall,
  descendantsOf,
  functionAround,
  isOwnField,
  isTight,
  namesAt,
  statementsIn,
  valuesIn,
} from "./syntax.ts";

/** With more names than this to guess at, a piece belongs to a different design. */
const MOST_UNKNOWN_NAMES = 2;

/** A piece of a right answer, and the names in it that its own answer declares elsewhere. */
interface Loan {
  node: AnyNode;
  from: ParsedAnswer;
  names: string[];
  /** The function that it is in, if that has a name. */
  home: string | undefined;
}

/** The nearest named function or method around a node. */
function homeOf(node: AnyNode, answer: ParsedAnswer): string | undefined {
  for (const owner of answer.scopes.ancestorsOf(node)) {
    if (owner.type === "MethodDefinition") return answer.bare(owner.key);
    if (isFunction(owner) && owner.id) return owner.id.name;
  }
  return undefined;
}

function loanOf(node: AnyNode, from: ParsedAnswer): Loan {
  const names = descendantsOf(node).flatMap((it) => {
    if (isOwnField(it)) return from.bare(it);
    const variable = it.type === "Identifier" ? from.scopes.variableOf(it) : undefined;
    const declared = variable?.identifiers[0] as AnyNode | undefined;
    const isOutside = declared && (declared.start < node.start || declared.end > node.end);
    return variable && isOutside && variable.defs[0]?.type !== "ImportBinding" ? variable.name : [];
  });
  return { node, from, names: [...new Set(names)], home: homeOf(node, from) };
}

/** The piece in the reader's own names, in each way that they might match. */
function fittings({ node, from, names }: Loan, known: string[]): Piece[] {
  const unknown = names.filter((name) => !known.includes(name));
  if (unknown.length > MOST_UNKNOWN_NAMES) return [];
  const lenderKnows = namesAt(node, from);
  const spare = known.filter((name) => !lenderKnows.includes(name));
  return unknown.reduce(
    (pieces, name) => {
      const mention = new RegExp(
        `(?<![\\w$.#"'])${name.replace(/[.$]/g, "\\$&")}(?![\\w$:"'])`,
        "g",
      );
      return pieces.flatMap(({ written, runnable }) =>
        spare.map((own) => ({
          written: written.replace(mention, () => own),
          runnable: runnable.replace(mention, () => own),
        })),
      );
    },
    [{ written: from.written(node), runnable: from.runnable(node) }],
  );
}

/** Whether a piece is all that its function does. To replace that would point at nothing in particular. */
function isWholeFunction(node: AnyNode, answer: ParsedAnswer): boolean {
  const exported = answer.scopes.ancestorsOf(node).findLast(isFunction);
  const length = ({ start, end }: AnyNode): number => answer.bare({ start, end }).length;
  return !exported || (length(node) > 0.75 * length(exported.body) && length(node) > 60);
}

export function borrowings(answer: ParsedAnswer, rightAnswers: ParsedAnswer[]): Proposal[] {
  const ownHomes = new Set(answer.nodes.map((node) => homeOf(node, answer)));
  const suits = (loan: Loan, node: AnyNode): boolean =>
    !ownHomes.has(loan.home) || loan.home === homeOf(node, answer);
  const methodAround = (node: AnyNode, { scopes }: ParsedAnswer): string | undefined =>
    asMethodCall(scopes.parentOf(node) ?? node)?.name.name;

  const lentValues = rightAnswers.flatMap((from) =>
    valuesIn(from).map(({ node, role }) => ({ role, ...loanOf(node, from) })),
  );
  const values = valuesIn(answer)
    .filter(({ node, role }) => role !== "dropped" && !isWholeFunction(node, answer))
    .flatMap(({ node, role }) => {
      const known = namesAt(node, answer);
      return lentValues
        .filter((loan) => suits(loan, node) && (loan.role === role || loan.node.type === node.type))
        .filter(
          (loan) =>
            !isFunction(loan.node) ||
            isFunction(node) ||
            methodAround(loan.node, loan.from) === methodAround(node, answer),
        )
        .flatMap((loan) => {
          const needsBrackets = !isTight(loan.node) && (role === "receiver" || role === "operand");
          return fittings(loan, known).map((piece) =>
            replacing(node, role, needsBrackets ? ["(", piece, ")"] : [piece], answer),
          );
        });
    });

  const lentStatements = rightAnswers.flatMap((from) =>
    statementsIn(from).map((node) => loanOf(node, from)),
  );
  const statements = statementsIn(answer)
    .filter((node) => functionAround(node, answer))
    .flatMap((node) => {
      const known = namesAt(node, answer);
      const quoted = answer.quote(node);
      const block = answer.scopes.parentOf(node);
      const siblings = block?.type === "BlockStatement" ? block.body : undefined;
      return lentStatements
        .filter((loan) => suits(loan, node))
        .flatMap((loan) =>
          fittings(loan, known).flatMap((piece): Proposal[] => {
            // A borrowed `return` ahead of the reader's own would only hide it.
            const canAdd = siblings && /^(?:Expression|If)Statement$/.test(loan.node.type);
            return [
              ...(isWholeFunction(node, answer)
                ? []
                : [
                    {
                      edits: [put(node, piece)],
                      matter: `${quoted} does not do what is needed here.`,
                    },
                  ]),
              ...(canAdd
                ? [
                    {
                      edits: [put(node, piece, "\n", node)],
                      matter: `${loan.node.type === "IfStatement" ? "A check" : "A step"} is missing just before ${quoted}.`,
                    },
                  ]
                : []),
              ...(canAdd && siblings.at(-1) === node
                ? [
                    {
                      edits: [put(node, node, "\n", piece)],
                      matter: `${loan.node.type === "IfStatement" ? "A check" : "A step"} is missing just after ${quoted}.`,
                    },
                  ]
                : []),
            ];
          }),
        );
    });

  // The less of the reader's code that a change replaces, the more exactly it points at the matter.
  const replacedLength = ({ edits: [edit] }: Proposal): number =>
    edit && !edit.put.includes(edit.at) ? edit.at.end - edit.at.start : 20;
  return [...values, ...statements].sort((a, b) => replacedLength(a) - replacedLength(b));
}
