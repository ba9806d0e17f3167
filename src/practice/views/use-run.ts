import { useLayoutEffect, useState } from "preact/hooks";
import type { Report } from "../../report/types.ts";
import { run } from "../../sandbox/index.ts";

/** Runs code in the sandbox while the reader thinks. Gives its report, and a way to run it again. */
export function useRun(source: string): [Report | undefined, () => void] {
  const [report, setReport] = useState<Report>();
  const [attempt, setAttempt] = useState(0);

  useLayoutEffect(() => {
    const controller = new AbortController();
    void run({ source }, { signal: controller.signal }).then((result) => {
      if (!controller.signal.aborted) setReport(result.report);
    });
    return () => controller.abort();
  }, [source, attempt]);

  function runAgain(): void {
    setReport(undefined);
    setAttempt(attempt + 1);
  }

  return [report, runAgain];
}
