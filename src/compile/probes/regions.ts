import type { AnyNode, AwaitExpression, TryStatement, YieldExpression } from "acorn";
import { isFunction, type AnyFunction } from "../javascript.ts";
import type { ProbeContext } from "./context.ts";

/** Code that runs as one activation: a body, a field's initialiser or a parameter's default. */
export interface Region {
  body: AnyNode;
  /** The function whose body this is. */
  owner?: AnyFunction;
  hasSteps: boolean;
  /** Whether it waits without an `await` expression, as `for await` does. */
  waitsUnseen: boolean;
  pauses: (AwaitExpression | YieldExpression)[];
  tries: TryStatement[];
}

const PATTERN_PARTS = /Pattern$|^Property$|^RestElement$/;

function enclosing(node: AnyNode, ancestors: readonly AnyNode[]): Pick<Region, "body" | "owner"> {
  let child = node;
  let expression = node;
  for (let depth = ancestors.length - 1; depth >= 0; depth--) {
    const parent = ancestors[depth] as AnyNode;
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
export function activation({ frame, scope }: ProbeContext, carrying: boolean): [string, string] {
  return [
    `const ${frame}=${scope}.enter(${carrying});try{`,
    `}catch(e){${frame}.unwind(e);throw e}finally{${frame}.exit()}`,
  ];
}

export class Regions {
  readonly #byBody = new Map<AnyNode, Region>();

  around(node: AnyNode, ancestors: readonly AnyNode[]): Region {
    const { body, owner } = enclosing(node, ancestors);
    const region = this.#byBody.get(body) ?? {
      body,
      owner,
      hasSteps: false,
      waitsUnseen: false,
      pauses: [],
      tries: [],
    };
    this.#byBody.set(body, region);
    return region;
  }

  /** Gives an activation to each region that needs one. */
  activate(context: ProbeContext): void {
    for (const region of this.#byBody.values()) {
      if (!region.hasSteps && !carries(region)) continue;
      probePauses(region, context);
      probeHandlers(region, context);
      // The module's own wrapper is the activation of its top level.
      if (region.body.type !== "Program") enclose(region, context);
    }
  }
}

function probePauses({ pauses }: Region, { edits, frame }: ProbeContext): void {
  for (const pause of pauses) {
    if (pause.argument) edits.wrap(pause.argument, `${frame}.pause(`, ")");
    edits.wrapInside(pause, `${frame}.resume(`, pause.argument ? ")" : ` ${frame}.pause())`);
  }
}

function probeHandlers({ tries }: Region, { edits, frame }: ProbeContext): void {
  for (const { handler, finalizer } of tries) {
    const error = handler?.param?.type === "Identifier" ? handler.param.name : "";
    if (handler) edits.insert(handler.body.start + 1, `${frame}.unwind(${error});`);
    if (finalizer) edits.insert(finalizer.start + 1, `${frame}.unwind();`);
  }
}

function enclose(region: Region, context: ProbeContext): void {
  const { body, owner } = region;
  const [open, close] = activation(context, carries(region));
  if (body.type === "BlockStatement" || body.type === "StaticBlock") {
    context.edits.wrap({ start: body.body[0]?.start ?? 0, end: body.end - 1 }, open, close);
  } else if (owner) {
    context.edits.wrap(body, `{${open}return(`, `)${close}}`);
  } else {
    context.edits.wrap(body, `(()=>{${open}return(`, `)${close}})()`);
  }
}
