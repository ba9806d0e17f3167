import type { AnyNode, AwaitExpression, TryStatement, YieldExpression } from "acorn";
import { isFunction, type AnyFunction } from "../javascript.ts";
import type { Scopes } from "../scopes.ts";
import type { ProbeContext } from "./context.ts";

/** Code that runs as one activation: a body, a field's initialiser or a parameter's default. */
export interface Region {
  body: AnyNode;
  /** The function whose body this is. */
  owner?: AnyFunction;
  hasSteps: boolean;
  /** Statements to run on entering it. */
  prologue: string;
  /** Properties of one more parameter's pattern, since a generator's body waits for `next`. */
  afterParameters: string[];
  /** A comment to end the function with. */
  signature: string;
  /** Whether it waits without an `await` expression, as `for await` does. */
  waitsUnseen: boolean;
  pauses: (AwaitExpression | YieldExpression)[];
  tries: TryStatement[];
}

const PATTERN_PARTS = /Pattern$|^Property$|^RestElement$/;

function enclosing(node: AnyNode, ancestors: readonly AnyNode[]): Pick<Region, "body" | "owner"> {
  let child = node;
  let expression = node;
  for (const parent of ancestors) {
    if (!PATTERN_PARTS.test(child.type)) expression = child;
    if (isFunction(parent)) {
      return child === parent.body ? { body: child, owner: parent } : { body: expression };
    }
    if (parent.type === "PropertyDefinition" && child === parent.value) break;
    child = parent;
    if (parent.type === "StaticBlock") break;
  }
  return { body: child };
}

/** Whether what follows an `await` here can still be laid to the fallback that made the call. */
function carries({ owner, waitsUnseen, pauses }: Region): boolean {
  return !!owner?.async && !owner.generator && !waitsUnseen && pauses.length > 0;
}

/** The text that goes around a region's statements. */
export function activation(
  { frame, scope }: ProbeContext,
  { carrying, pauses }: { carrying: boolean; pauses: boolean },
): [string, string] {
  // A `finally` makes each call take more of the stack, and only code that pauses needs one.
  const exit = pauses ? `finally{${frame}.exit()}` : "";
  return [
    `const ${frame}=${scope}.enter(${carrying});try{`,
    `}catch(e){throw ${frame}.unwind(e)}${exit}`,
  ];
}

function needsActivation(region: Region): boolean {
  return region.hasSteps || region.prologue !== "" || carries(region);
}

export class Regions {
  readonly #byBody = new Map<AnyNode, Region>();
  readonly #scopes: Scopes;

  constructor(scopes: Scopes) {
    this.#scopes = scopes;
  }

  around(node: AnyNode): Region {
    const { body, owner } = enclosing(node, this.#scopes.ancestorsOf(node));
    return this.of(body, owner);
  }

  of(body: AnyNode, owner?: AnyFunction): Region {
    const region = this.#byBody.get(body) ?? {
      body,
      owner,
      hasSteps: false,
      prologue: "",
      afterParameters: [],
      signature: "",
      waitsUnseen: false,
      pauses: [],
      tries: [],
    };
    this.#byBody.set(body, region);
    return region;
  }

  /** Whether a node's region gets an activation. Ask only once every probe is in. */
  isActivated(node: AnyNode): boolean {
    return needsActivation(this.around(node));
  }

  /** Gives an activation to each region that needs one. */
  activate(context: ProbeContext): void {
    for (const region of this.#byBody.values()) {
      probeEnds(region, context);
      if (!needsActivation(region)) continue;
      probePauses(region, context);
      probeHandlers(region, context);
      // The module's own wrapper is the activation of its top level.
      if (region.body.type !== "Program") enclose(region, context);
    }
  }
}

function probeEnds(
  { body, owner, afterParameters, signature }: Region,
  { edits }: ProbeContext,
): void {
  const last = owner?.params.at(-1);
  // It takes the place of any trailing comma, which may not follow a rest parameter.
  if (last && afterParameters.length > 0)
    edits.replace({ start: last.end, end: body.start }, `,...{${afterParameters.join()}})`);
  if (signature && body.type === "BlockStatement") edits.insert(body.end - 1, signature);
}

function probePauses({ pauses }: Region, { edits, frame }: ProbeContext): void {
  for (const pause of pauses) {
    if (pause.argument) edits.wrap(pause.argument, `${frame}.pause(`, ")");
    edits.wrapInside(pause, `${frame}.resume(`, pause.argument ? ")" : ` ${frame}.pause())`);
  }
}

/** Steps still open at a `catch` were ended by its error; at a `finally`, by closing a generator. */
function probeHandlers({ tries }: Region, { edits, frame }: ProbeContext): void {
  for (const { block, handler, finalizer } of tries) {
    for (const guarded of handler && finalizer ? [block, handler.body] : [block])
      edits.wrap(guarded, "{try", `catch(e){throw ${frame}.unwind(e)}}`);
    if (finalizer) edits.wrap(finalizer, `{${frame}.abandon();`, "}");
  }
}

/**
 * A body may declare one name with several functions, or with a function and a `var` or a parameter.
 * Inside the probes' `try` block it may not, so such functions are renamed, and the last assigned.
 */
function redeclareFunctions(
  { body, owner }: Region,
  { edits, scopes, scope }: ProbeContext,
): string {
  let assignments = "";
  for (const { name, defs } of scopes.variablesOf(owner ?? body)) {
    if (defs.length < 2) continue;
    for (const { id, start } of defs.flatMap((it) =>
      it.type === "FunctionName" ? [it.node as unknown as AnyFunction] : [],
    )) {
      if (id) edits.replace(id, `${scope}g${start}`);
      assignments += `var ${name}=${scope}.named(${scope}g${start},"${name}");`;
    }
  }
  return assignments;
}

function enclose(region: Region, context: ProbeContext): void {
  const { body, owner, prologue, signature } = region;
  const { edits } = context;
  const [enter, close] = activation(context, {
    carrying: carries(region),
    pauses: region.pauses.length > 0,
  });
  const open = enter + prologue;
  if (body.type === "BlockStatement" || body.type === "StaticBlock") {
    const [first] = body.body;
    if (!first) return edits.insert(body.end - 1, open + close);
    edits.wrap(
      { start: first.start, end: body.end - 1 },
      open + redeclareFunctions(region, context),
      close,
    );
  } else if (owner) {
    edits.wrap(body, `{${open}return(`, `)${close}${signature}}`);
  } else {
    edits.wrap(body, `(()=>{${open}return(`, `)${close}})()`);
  }
}
