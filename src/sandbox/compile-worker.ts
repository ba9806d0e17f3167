import { compile } from "../compile/index.ts";
import type { Compiled } from "../protocol/program.ts";
import type { RunRequest } from "./types.ts";

// Compiling happens off the page's thread, so that no source, however odd, can freeze it.

export type CompilerReply =
  | { type: "parsing" | "parsed" }
  | { type: "compiled"; id: number; compiled: Compiled }
  | { type: "broken"; reason: string };

const files = import.meta.glob<string>("/content/fakes/*.ts", {
  query: "?raw",
  import: "default",
  eager: true,
});
const fakes = Object.fromEntries(
  Object.entries(files).map(([path, source]) => [path.replace(/^.*\/|\.ts$/g, ""), source]),
);

const reply = (message: CompilerReply): void => postMessage(message);

addEventListener("message", ({ data }: MessageEvent<{ id: number; request: RunRequest }>) => {
  reply({ type: "parsing" });
  compile({ ...data.request, fakes }).then(
    (compiled) => reply({ type: "compiled", id: data.id, compiled }),
    (error: unknown) => reply({ type: "broken", reason: String(error) }),
  );
  // What is left after this point may be a download, which is not held to the time limit.
  reply({ type: "parsed" });
});
