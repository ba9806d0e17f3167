// Changes that put a piece of a right answer in place of the reader's own.
import type { AnyNode } from "acorn";
import { isFunction } from "../compile/javascript.ts";
import type { ParsedAnswer } from "./parsed-answer.ts";
import { put, type Piece, type Proposal } from "./proposal.ts";
import { replaceableIn, replacing } from "./rearrangements.ts";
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

/** The size of a long line. A change to more than that points at nothing in particular. */
const MOST_NODES = 24;

const EFFECT = /\.(?:getOrInsert|insert|replace|take|push|set)|[^=!<>]=[^=>]/;

function sizeOf(node: AnyNode): number {
  return descendantsOf(node).length;
}

/** A piece of a right answer, and the names in it that its own answer declares elsewhere. */
interface Loan {
  node: AnyNode;
  from: ParsedAnswer;
  names: string[];
  /** The function that it is in, if that has a name. */
  home: string | undefined;
}

type Fitting = Extract<Piece, { written: string }>;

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
function fittings({ node, from, names }: Loan, known: string[]): Fitting[] {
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

/** Whether a piece is a function of several statements, or nearly all that its export does. */
function isWholeAnswer(node: AnyNode, answer: ParsedAnswer): boolean {
  if (isFunction(node) && node.body.type === "BlockStatement" && node.body.body.length > 1)
    return true;
  const outermost = answer.scopes.ancestorsOf(node).findLast(isFunction);
  return !outermost || sizeOf(node) > 0.7 * sizeOf(outermost.body);
}

/**
 * Whether one piece can be said to stand for the other. A much larger one would bring a design of its
 * own, and would mend the answer wherever it was put.
 */
function areAlike(own: AnyNode, lent: AnyNode): boolean {
  return sizeOf(lent) <= Math.min(MOST_NODES, 2 * sizeOf(own) + 3) && sizeOf(own) <= MOST_NODES;
}

/** Where only one of two pieces stores something, it is that, and not its value, that mends the answer. */
function differInEffect({ node, from }: Loan, own: AnyNode, answer: ParsedAnswer): boolean {
  return EFFECT.test(from.bare(node)) !== EFFECT.test(answer.bare(own));
}

/** In `a = b`, a piece that brings in `a` changes what the assignment does, and `b` may be sound. */
function bringsTarget({ written }: Fitting, own: AnyNode, answer: ParsedAnswer): boolean {
  const parent = answer.scopes.parentOf(own);
  if (parent?.type !== "AssignmentExpression") return false;
  const target = answer.bare(parent.left);
  return written.includes(target) && !answer.bare(own).includes(target);
}

/** The variable that a statement changes. No other is added: a borrowed branch would only hide the reader's own. */
function subjectOf({ node }: Loan, { written }: Fitting): string | undefined {
  const isUpdate = node.type === "ExpressionStatement" && EFFECT.test(written);
  return isUpdate ? /^(?:this\.)?#?[\w$]+/.exec(written)?.[0] : undefined;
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
  const values = replaceableIn(answer)
    // A variable only holds what an earlier line gave it, so that line is the one to look at.
    .filter(({ node, role }) => role === "test" || node.type !== "Identifier")
    .filter(({ node }) => !isWholeAnswer(node, answer))
    .flatMap(({ node, role }) => {
      const known = namesAt(node, answer);
      return lentValues
        .filter((loan) => suits(loan, node) && (loan.role === role || loan.node.type === node.type))
        .filter((loan) => areAlike(node, loan.node) && !isWholeAnswer(loan.node, loan.from))
        .filter((loan) => !differInEffect(loan, node, answer))
        .filter(
          (loan) =>
            !isFunction(loan.node) ||
            isFunction(node) ||
            methodAround(loan.node, loan.from) === methodAround(node, answer),
        )
        .flatMap((loan) => {
          const needsBrackets = !isTight(loan.node) && (role === "receiver" || role === "operand");
          return fittings(loan, known)
            .filter((piece) => !bringsTarget(piece, node, answer))
            .map((piece) =>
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
      const owner = answer.bare(functionAround(node, answer) as AnyNode);
      const block = answer.scopes.parentOf(node);
      const siblings = block?.type === "BlockStatement" ? block.body : undefined;
      return lentStatements
        .filter((loan) => suits(loan, node))
        .flatMap((loan) =>
          fittings(loan, known).flatMap((piece): Proposal[] => {
            // If the function deals with that subject already, its own attempt is what is wrong.
            const subject = subjectOf(loan, piece);
            const canAdd =
              siblings &&
              sizeOf(loan.node) <= MOST_NODES &&
              subject !== undefined &&
              !owner.includes(subject.replace(/\s/g, ""));
            const adding = (where: string, ...pieces: Piece[]): Proposal => ({
              edits: [put(node, ...pieces)],
              matter: `Code that changes \`${subject}\` is missing ${where} this line.`,
              // Nothing is missing if the new piece merely does the work of the reader's own.
              controls: [[put(node, piece)]],
            });
            return [
              ...(canAdd ? [adding("before", piece, "\n", node)] : []),
              ...(canAdd && siblings.at(-1) === node ? [adding("after", node, "\n", piece)] : []),
            ];
          }),
        );
    });

  // The less of the reader's code that a change replaces, the more exactly it points at the matter.
  const replacedLength = ({ edits: [edit] }: Proposal): number =>
    edit ? edit.at.end - edit.at.start : 0;
  return [...values.sort((a, b) => replacedLength(a) - replacedLength(b)), ...statements];
}
