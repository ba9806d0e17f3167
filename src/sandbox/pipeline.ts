import { unpackCheck } from "../protocol/check.ts";
import { withCommas } from "../protocol/counts.ts";
import { NO_PLACES, type Compiled, type Places } from "../protocol/program.ts";
import { truerRun } from "../report/deep-run.ts";
import { buildReport } from "../report/report.ts";
import type { Failure } from "../report/types.ts";
import { beforeCases, buildVerdict } from "../report/verdict.ts";
import type { RunEvent } from "../protocol/events.ts";
import { LIMITS } from "../protocol/limits.ts";
import { CANCELLED, supervise, type StartRealm } from "./supervise.ts";
import type { CompileRequest, Pipeline, RunResult } from "./types.ts";

/** The two things that differ between a browser and the build. */
export interface Host {
  compile(request: CompileRequest): Promise<Compiled>;
  start: StartRealm;
}

function tooLong({ length }: string): Failure {
  const [size, limit] = [length, LIMITS.sourceCharacters].map(withCommas);
  return {
    cause: "too-long",
    message: `This code has ${size} characters, and the limit is ${limit}. It was not run; your text is kept.`,
  };
}

function unavailable(error: unknown): Failure {
  const reason = error instanceof Error ? error.message : String(error);
  return {
    cause: "unavailable",
    message: `The compiler could not be loaded. Check your connection, then run again. (${reason})`,
  };
}

function unlessAborted<Value>(
  promise: Promise<Value>,
  signal: AbortSignal | undefined,
): Promise<Value | undefined> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) resolve(undefined);
    signal?.addEventListener("abort", () => resolve(undefined), { once: true });
    promise.then(resolve, reject);
  });
}

/** source → compile → run → events → report and verdict. */
export function createPipeline(host: Host): Pipeline {
  return async (request, { signal, onProgress, deliberate } = {}) => {
    const conclude = (events: RunEvent[], places: Places): RunResult => ({
      report: buildReport(beforeCases(events), places),
      verdict:
        request.check === undefined
          ? undefined
          : buildVerdict(events, places, unpackCheck(request.check).rules),
    });
    const refuse = (failure: Failure): RunResult => conclude([{ type: "end", failure }], NO_PLACES);

    if (request.source.length > LIMITS.sourceCharacters) return refuse(tooLong(request.source));
    const compileThoroughly = (): Promise<Compiled> => host.compile({ ...request, thorough: true });
    let compiled: Compiled | undefined;
    try {
      compiled = await unlessAborted(host.compile(request), signal);
      // With no complaint to show in the meantime, there is nothing to do but wait.
      if (deliberate && compiled && "error" in compiled && compiled.error.unconfirmed === "crashed")
        compiled = await unlessAborted(compileThoroughly(), signal);
    } catch (error) {
      return refuse(unavailable(error));
    }
    if (!compiled || signal?.aborted) return refuse(CANCELLED);
    if ("error" in compiled) {
      const { unconfirmed, ...error } = compiled.error;
      const result = refuse({ cause: "syntax", ...error });
      if (!deliberate || !unconfirmed) return result;
      return {
        ...result,
        overruled: compileThoroughly().then(
          (second) => "program" in second,
          () => false,
        ),
      };
    }

    const places = compiled.program.main;
    const onEvents = (events: RunEvent[]): void =>
      onProgress?.(buildReport(beforeCases(events), places));
    const traced = conclude(
      await supervise(compiled.program, host.start, { signal, onEvents }),
      places,
    );
    if (!traced.report.ranOutOfStack || request.check !== undefined) return traced;

    const plain = await host
      .compile({ ...request, thorough: true, untraced: true })
      .catch(() => undefined);
    if (!plain || "error" in plain || signal?.aborted) return traced;
    const events = await supervise(plain.program, host.start, { signal, onEvents() {} });
    return { report: truerRun(traced.report, buildReport(events, NO_PLACES)) };
  };
}
