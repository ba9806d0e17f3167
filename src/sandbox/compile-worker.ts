import { compile } from "../compile/index.ts";
import type { Compiled } from "../protocol/program.ts";
import type { CompileRequest } from "./types.ts";

// Compiling happens off the page's thread, so that no source, however odd, can freeze it.

export type CompilerReply =
  | { type: "parsing" | "parsed"; id: number }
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

addEventListener(
  "message",
  ({ data: { id, request } }: MessageEvent<{ id: number; request: CompileRequest }>) => {
    function timed<Result>(work: () => Result): Result {
      reply({ type: "parsing", id });
      const result = work();
      reply({ type: "parsed", id });
      return result;
    }
    compile({ ...request, fakes }, timed).then(
      (compiled) => reply({ type: "compiled", id, compiled }),
      (error: unknown) => reply({ type: "broken", id, reason: String(error) }),
    );
  },
);
