// Makes the small changes that the search for a cause tries. checker/try-changes.ts tries them.
import { compile, type Sources } from "../compile/index.ts";
import type { SearchRequest } from "../protocol/check.ts";
import type { Compiled } from "../protocol/program.ts";
import type { Change } from "../protocol/search.ts";
import { borrowings } from "./borrowings.ts";
import { lookalikeChanges, methodChanges } from "./methods.ts";
import { operatorChanges } from "./operators.ts";
import { ParsedAnswer } from "./parsed-answer.ts";
import { changeFrom, withGroups } from "./proposal.ts";
import { rearrangements } from "./rearrangements.ts";
import { importChanges, valueChanges } from "./values.ts";
import { variableChanges } from "./variables.ts";

/** About as many as the sandbox can try in its time. */
const MOST_CHANGES = 2_500;
/** An answer far longer than any exercise needs would take the whole time just to take apart. */
const MOST_NODES = 900;

/** Of two that mend as much, the first is told. So a faulty test comes before the call that it guards. */
const SLIPS = [
  importChanges,
  methodChanges,
  operatorChanges,
  lookalikeChanges,
  valueChanges,
  variableChanges,
];

/** The reverse of each common slip first, and then the guesses. */
function changesTo(answer: ParsedAnswer, rightAnswers: ParsedAnswer[]): Change[] {
  if (answer.nodes.length > MOST_NODES) return [];
  const slips = withGroups(SLIPS.flatMap((make) => make(answer)));
  const guesses = [...rearrangements(answer), ...borrowings(answer, rightAnswers)];
  const changes = new Map<string, Change>();
  for (const [index, proposal] of [...slips, ...guesses].entries()) {
    if (changes.size >= MOST_CHANGES) break;
    const change = changeFrom(proposal, answer, index < slips.length);
    const key = JSON.stringify([change.splices, change.others, change.premise]);
    if (!changes.has(key)) changes.set(key, change);
  }
  return [...changes.values()];
}

/** Like `compile`, for an answer that has compiled and failed its check. */
export function compileSearch(
  sources: Sources,
  { failing, kept, milliseconds }: SearchRequest,
): Compiled | undefined {
  const compiled = compile(sources);
  if (!compiled || "error" in compiled || !compiled.program.check) return compiled;
  const parse = (source: string): ParsedAnswer => new ParsedAnswer(source, sources);
  const answer = new ParsedAnswer(sources.source, sources, { notesStatements: true });
  const search = {
    ...{ failing, milliseconds },
    base: answer.module,
    changes: changesTo(answer, kept.right.map(parse)),
    mistakes: kept.wrong.map(({ source }) => parse(source).module),
  };
  return { program: { ...compiled.program, check: { ...compiled.program.check, search } } };
}
