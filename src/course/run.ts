import type { Report, Verdict } from "../report/types.ts";
import { runInNode } from "./node-host.ts";
import type { RunRequest, RunResult } from "../sandbox/types.ts";
import { readFakes } from "./fakes.ts";

const results = new Map<string, Promise<RunResult>>();
let queue: Promise<unknown> = Promise.resolve();

/** One at a time: a page asks for all its labs at once, and time limits assume a free core. */
function runOnce(request: RunRequest): Promise<RunResult> {
  const fakes = readFakes();
  const key = JSON.stringify([request, fakes]);
  const result = results.get(key) ?? queue.then(() => runInNode(request, fakes));
  results.set(key, result);
  queue = Promise.allSettled([queue, result]);
  return result;
}

export async function runAtBuild(source: string): Promise<Report> {
  return (await runOnce({ source })).report;
}

export async function checkAtBuild(source: string, check: string): Promise<Verdict> {
  return (await runOnce({ source, check })).verdict as Verdict;
}

/** Runs a lesson file, and fails with its name unless it ends as it is meant to. */
export async function runLessonFile(
  path: string,
  source: string,
  ending: "done" | "throws" | "either",
): Promise<Report> {
  const report = await runAtBuild(source);
  const { failure } = report;
  if (!failure && ending === "throws")
    throw new Error(`${path} is marked as failing, but it ran to its end.`);
  if (!failure || (failure.cause === "threw" && ending !== "done")) return report;
  throw new Error(`${path}${failure.line ? `:${failure.line}` : ""} is broken: ${failure.message}`);
}
