import type { TypeScript } from "../compile/full-compiler.ts";
import { compile } from "../compile/index.ts";
import type { Compiled } from "../protocol/program.ts";
import type { CompileRequest } from "./types.ts";

// Compiling happens off the page's thread, so that no source, however odd, can freeze it.

export interface CompilerTask {
  id: number;
  request: CompileRequest;
  /** Where to import the full compiler from. The page fetches it, since Monaco uses it too. */
  typescriptAddress?: string;
}

export type CompilerReply =
  | { type: "loaded" }
  | { type: "parsing" | "needs-typescript"; id: number }
  | { type: "compiled"; id: number; compiled: Compiled }
  | { type: "broken"; id: number; reason: string };

const files = import.meta.glob<string>("/content/fakes/*.ts", {
  query: "?raw",
  import: "default",
  eager: true,
});
const fakes = Object.fromEntries(
  Object.entries(files).map(([path, source]) => [path.replace(/^.*\/|\.ts$/g, ""), source]),
);

const reply = (message: CompilerReply): void => postMessage(message);

let typescript: TypeScript | undefined;

async function carryOut({ id, request, typescriptAddress }: CompilerTask): Promise<void> {
  if (typescriptAddress) typescript ??= await import(/* @vite-ignore */ typescriptAddress);
  reply({ type: "parsing", id });
  const sources = { ...request, fakes, typescript };
  // Fetched only now, since most readers never need it.
  const compiled = request.seek
    ? (await import("../repair/index.ts")).compileSearch(sources, request.seek)
    : compile(sources);
  reply(compiled ? { type: "compiled", id, compiled } : { type: "needs-typescript", id });
}

addEventListener("message", ({ data: task }: MessageEvent<CompilerTask>) => {
  carryOut(task).catch((error: unknown) =>
    reply({ type: "broken", id: task.id, reason: String(error) }),
  );
});
reply({ type: "loaded" });
