import type { Program } from "../protocol/program.ts";
import { Some } from "../option/index.ts";
import { rememberBuiltIns } from "../runtime-core/built-ins.ts";
import { connect, end, renewLimits } from "../runtime-core/channel.ts";
import { judge, loadCheck } from "../checker/judge.ts";
import { tryChanges } from "../checker/try-changes.ts";
import { formatLine } from "../runtime/console/format.ts";
import { installConsole } from "../runtime/console/index.ts";
import { installTimers, whenNothingIsPending } from "../runtime/event-loop.ts";
import type { Emit } from "../protocol/events.ts";
import { adviseOn, explain } from "../runtime/explain.ts";
import { faultsReported, onFault, reportFault, settles } from "../runtime/faults.ts";
import { installFigureHook } from "../runtime/figures.ts";
import { installMapUpsert } from "../runtime/map-upsert.ts";
import { exportsOf, instantiate, registry } from "../runtime/modules.ts";
import { define } from "../runtime-core/patch.ts";
import { watchWaiting } from "../runtime-core/promise-states.ts";
import { watchProxies } from "../runtime-core/proxies.ts";
import { startPulse } from "../runtime-core/pulse.ts";
import { READER_FILE, useLineTable } from "../runtime/stack.ts";
import { carryThroughCallbacks } from "../tracer/cause.ts";
import { reportErrors } from "../tracer/errors.ts";
import { reportWaste } from "../tracer/followed-value.ts";
import { hideProbes } from "../tracer/hide-probes.ts";
import { traceMethods, untraceMethods } from "../tracer/methods.ts";

const NEVER_SETTLES =
  "The program awaits a promise that never settles: nothing is left that could resolve or reject it.";

/** Readies this realm for one program. Done ahead of time, so that Run does not wait for it. */
export function prepareRealm(emit: Emit): void {
  connect(emit);
  // The compiler lowers `using`, but needs these to exist.
  for (const name of ["dispose", "asyncDispose"])
    if (!(name in Symbol)) define(Symbol, name, Symbol(`Symbol.${name}`));
  installMapUpsert();
  installTimers(reportFault);
  installConsole();
  installFigureHook();
  watchProxies();
  watchWaiting();
  traceMethods();
  carryThroughCallbacks();
  rememberBuiltIns();
  // The engine compiles the formatter on first use, which would otherwise be in the run.
  formatLine([Some({ a: [1] })]);
}

async function execute({ main, fakes, check }: Program): Promise<void> {
  for (const [specifier, fake] of Object.entries(fakes)) {
    registry.set(specifier, await exportsOf(instantiate(fake, specifier)));
  }
  const exercise = check && (await loadCheck(check));
  if (exercise && check.search) return tryChanges(check.search, exercise).then(() => end());

  const { exports, finished } = instantiate(main, READER_FILE);
  if (!(await settles(finished))) return end({ cause: "never-settles", message: NEVER_SETTLES });
  await finished.catch(async (error: unknown) => {
    // The lines that try an answer out often throw on the very mistake that a check explains.
    reportWaste(main.works, { cutShort: true });
    reportErrors({ error });
    if (exercise) {
      renewLimits({ quiet: true });
      // But code that throws above those lines is half set up, and its cases would mislead.
      const above = instantiate(main, READER_FILE, { exportsOnly: true }).finished;
      await above.then(() => judge(exercise, main, exports)).catch(() => {});
    }
    throw error;
  });
  await whenNothingIsPending();
  await faultsReported();
  reportWaste(main.works, { cutShort: false });
  reportErrors();

  if (exercise) await judge(exercise, main, exports);
  end();
}

/** Runs a program to its end, which is always reported as an `end` event. */
export function runProgram(program: Program): void {
  function fail(error: unknown): void {
    hideProbes(error, program.main);
    reportWaste(program.main.works, { cutShort: true });
    reportErrors({ error });
    end({ cause: "threw", ...explain(error) });
  }
  if (program.untraced) {
    untraceMethods();
    rememberBuiltIns();
  }
  useLineTable(program.main.lines);
  adviseOn(program.main);
  onFault(fail);
  startPulse();
  execute(program).catch(fail);
}
