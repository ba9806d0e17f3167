import type { AnyNode } from "acorn";
import { isFunction } from "../javascript.ts";
import type { Variable } from "../scopes.ts";
import { Callers, type Invocation } from "./callers.ts";
import { nameIn, type Carried } from "./carried.ts";
import type { ProbeContext } from "./context.ts";
import { Handovers } from "./handovers.ts";
import {
  assignmentTo,
  isFollowableWork,
  probePlaceFor,
  provenanceOf,
  type Provenance,
  type Source,
} from "./sources.ts";
import { probeWork, workIn } from "./work.ts";

// Follows the result of work from variable to variable, and into parameters, to see whether it is
// ever anything but a discarded fallback. Each evaluation has a `FollowedValue` of its own, and each
// variable on its way has a twin that holds it:
//
//   disk = readDisk();     →   disk = f.worked(f.work(0), readDisk()), w0 = f.made(0);
//   const copy = disk;     →   const copy = disk, {} = (w1 = w0, 0);
//   cache.or(copy);        →   the step is handed w1
//   console.log(disk);     →   console.log((w0?.read(), disk));

export class Follower {
  readonly #context: ProbeContext;
  readonly #callers: Callers;
  readonly #handovers: Handovers;
  readonly #provenances = new Map<Variable, Provenance | undefined>();
  readonly #twins = new Map<Variable, string>();
  /** Mentions whose step says whether they were a read. */
  readonly #judgedByStep = new Set<AnyNode>();
  /** Names and work whose value goes to followed variables, with those variables. */
  readonly #destinations = new Map<AnyNode, Variable[]>();
  /** For each source that has its probes, the code that gives its `FollowedValue` afterwards. */
  readonly #probed = new Map<AnyNode, string>();

  constructor(context: ProbeContext) {
    this.#context = context;
    this.#callers = new Callers(context);
    this.#handovers = new Handovers(context);
  }

  /** The twin variable to hand to a step, if the value that its fallback carries can be followed. */
  twinOf(carried: Carried | undefined): string | undefined {
    if (!carried) return undefined;
    if (carried.as !== "result") this.#judgedByStep.add(carried.name);
    return this.#follow(this.#context.scopes.variableOf(carried.name));
  }

  /** Notes that a call may be a step, which then answers for every argument but its fallback. */
  noteStep(call: Invocation, fallback: AnyNode | undefined): void {
    this.#handovers.limitTo(call, fallback);
  }

  #provenanceOf(variable: Variable): Provenance | undefined {
    if (!this.#provenances.has(variable))
      this.#provenances.set(variable, provenanceOf(variable, this.#context.scopes, this.#callers));
    return this.#provenances.get(variable);
  }

  #variableIn({ value }: Source): Variable | undefined {
    const { scopes } = this.#context;
    const name = nameIn(value, scopes);
    return name && scopes.variableOf(name);
  }

  #mayHoldWork(variable: Variable): boolean {
    const reached = new Set([variable]);
    for (const next of reached) {
      for (const source of this.#provenanceOf(next)?.sources ?? []) {
        if (isFollowableWork(source, next, this.#context.scopes)) return true;
        reached.add(this.#variableIn(source) ?? next);
      }
    }
    return false;
  }

  #follow(variable: Variable | undefined): string | undefined {
    if (!variable) return undefined;
    if (!this.#twins.has(variable) && this.#mayHoldWork(variable))
      this.#twins.set(variable, `${this.#context.scope}w${this.#twins.size}`);
    return this.#twins.get(variable);
  }

  #sourcesOf(variable: Variable): Source[] {
    const sources = this.#provenanceOf(variable)?.sources ?? [];
    return sources.filter(({ giver, value }) => this.#handovers.allows(giver, value));
  }

  /** Whether a value meets one mention in each variable on its way, so that nothing else could read it. */
  #isNamedOnce(node: AnyNode, passed: Variable[] = []): boolean {
    const { scopes } = this.#context;
    return (this.#destinations.get(node) ?? []).every((variable) => {
      const [read, another] = scopes.mentionsOf(variable).filter((it) => !scopes.isTarget(it));
      if (!read || another || passed.includes(variable)) return false;
      return this.#isNamedOnce(read, [...passed, variable]);
    });
  }

  #probeWork({ value: work, giver }: Source): string {
    const { edits, frame, scopes, regions, places, javascript } = this.#context;
    const [first = work, another] = workIn(work, scopes);
    const shown = another ? work : first;
    const { positions } = javascript;
    const site =
      places.works.push({
        ...positions.span(shown),
        line: positions.line(shown.start),
        namedOnce: this.#isNamedOnce(work),
        isArgument: "callee" in giver || undefined,
      }) - 1;
    const always = probeWork(work, this.#context);
    edits.wrap(work, `${frame}.worked(${frame}.work(${site},${always}),`, ")");
    regions.around(work).hasSteps = true;
    return `${frame}.made(${site})`;
  }

  /** The code that gives a source's `FollowedValue` once it has been evaluated, if it has one. */
  #followedValueOf(source: Source, variable: Variable): string | undefined {
    const { value } = source;
    if (!isFollowableWork(source, variable, this.#context.scopes))
      return this.#follow(this.#variableIn(source));
    const code = this.#probed.get(value) ?? this.#probeWork(source);
    this.#probed.set(value, code);
    return code;
  }

  #declare(variable: Variable, twin: string): void {
    const { edits, regions } = this.#context;
    const { home, position } = this.#provenanceOf(variable) as Provenance;
    // At the top of the block, so that a read which comes first is not a different error.
    const declaration = `let ${twin};`;
    if (isFunction(home)) {
      if (position === undefined) regions.of(home.body, home).prologue += declaration;
      else this.#handovers.receive(home, position, twin, variable.name);
    } else if (home.type === "StaticBlock") regions.of(home).prologue += declaration;
    else if (home.type === "SwitchStatement") edits.wrapInside(home, `{${declaration}`, "}");
    else edits.insert(home.type === "Program" ? 0 : home.start + 1, declaration);
  }

  #probeSource(source: Source, variable: Variable, twin: string): void {
    const { edits } = this.#context;
    const { giver, value } = source;
    const followed = this.#followedValueOf(source, variable);
    const update = `${twin}=${followed ?? "void 0"}`;
    if (giver.type === "VariableDeclarator") edits.wrap(giver, "", `,{}=(${update},0)`);
    else if (giver.type === "AssignmentExpression") edits.wrapInside(giver, "", `,${update}`);
    else if (followed) this.#handovers.give(giver as Invocation, value, followed);
  }

  #probeMentions(variable: Variable, twin: string): void {
    const { edits, scopes } = this.#context;
    for (const mention of scopes.mentionsOf(variable)) {
      if (this.#judgedByStep.has(mention) || this.#destinations.has(mention)) continue;
      if (assignmentTo(mention, scopes)) continue;
      // After any other kind of write, such as `+=`, the variable holds a value that is not followed.
      const forget = scopes.isTarget(mention) ? `${twin}=void 0,` : "";
      edits.wrapInside(
        probePlaceFor(mention, scopes) ?? mention,
        `(${twin}?.read(),${forget}`,
        ")",
      );
    }
  }

  /** Writes the probes of every variable on the way to a step. Call it once all steps are known. */
  addProbes(): void {
    const { scopes } = this.#context;
    // The map grows as this goes back from each variable to those that feed it.
    for (const variable of this.#twins.keys()) {
      for (const source of this.#sourcesOf(variable)) {
        this.#follow(this.#variableIn(source));
        const from = nameIn(source.value, scopes) ?? source.value;
        this.#destinations.set(from, [...(this.#destinations.get(from) ?? []), variable]);
      }
    }
    for (const [variable, twin] of this.#twins) {
      this.#declare(variable, twin);
      this.#probeMentions(variable, twin);
      for (const source of this.#sourcesOf(variable)) this.#probeSource(source, variable, twin);
    }
    this.#handovers.addProbes();
  }
}
