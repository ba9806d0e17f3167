import { expect, test } from "vitest";
import {
  annotations,
  currentVerdict,
  initialState,
  showsVerdict,
} from "../../../src/lab/state/state.ts";
import { LabStore } from "../../../src/lab/state/store.ts";
import { NO_PLACES } from "../../../src/protocol/program.ts";
import { buildReport } from "../../../src/report/report.ts";

const reportOf = (text, failure?) =>
  buildReport(
    [
      { type: "log", id: 0, level: "log", text },
      { type: "end", failure },
    ],
    NO_PLACES,
  );
const STARTER = { source: "starter", report: reportOf("shipped") };
const printed = ({ state: { output } }) => output.code?.report.logs[0].text ?? output.message;

function labWith(text, kind = "example") {
  const store = new LabStore(initialState(kind, STARTER, 2));
  store.send({ type: "typed", text });
  return store;
}

function start(store, trigger = "run") {
  store.send({ type: "run-requested", trigger });
  const { run } = store.state;
  return (report, verdict?) => store.send({ type: "run-ended", run, result: { report, verdict } });
}

test("only the newest run of the text in the editor may end", () => {
  const store = labWith("a");
  const [first, second] = [start(store), start(store)];
  first(reportOf("old"));
  expect([store.state.phase, printed(store)]).toEqual(["running", "shipped"]);
  second(reportOf("new"));
  expect([store.state.phase, printed(store)]).toEqual(["done", "new"]);

  const third = start(store);
  store.send({ type: "typed", text: "b" });
  third(reportOf("late"));
  expect([store.state.phase, store.state.stale, printed(store)]).toEqual(["idle", true, "new"]);
});

test("half-typed code keeps the last good output on a pause, and shows its error on Run", () => {
  const store = labWith("const a =");
  const broken = reportOf("", { cause: "syntax", message: "`=` ends it", line: 1 });
  start(store, "pause")(broken);
  expect(store.state).toMatchObject({ phase: "idle", stale: true });
  expect([printed(store), annotations(store.state).errorLine]).toEqual(["shipped", undefined]);
  expect(store.state.status).toContain("Line 1: = ends it");
  start(store)(broken);
  expect([store.state.phase, annotations(store.state).errorLine]).toEqual(["error", 1]);
});

test("a verdict outlasts a Run, is outdated by typing, and a pass is never taken back", () => {
  const store = labWith("answer", "exercise");
  const verdict = { passed: true, rules: [] };
  start(store, "check")(reportOf("a"), verdict);
  start(store)(reportOf("b"));
  expect(currentVerdict(store.state)).toBe(verdict);
  store.send({ type: "typed", text: "other" });
  expect([currentVerdict(store.state), store.state.judged.verdict]).toEqual([undefined, verdict]);
  start(store, "check")(reportOf("c", { cause: "cancelled", message: "Stopped." }), verdict);
  expect(store.state).toMatchObject({ judged: undefined, passed: true, phase: "stopped" });
});

test("Reset can be undone, even after a second press", () => {
  const store = labWith("mine");
  store.send({ type: "reset" });
  store.send({ type: "reset" });
  expect([store.state.text, printed(store)]).toEqual(["starter", "shipped"]);
  store.send({ type: "undone" });
  expect([store.state.text, store.state.notices.undo]).toEqual(["mine", undefined]);
});

test("Reset returns to a link's code until the link is kept or left", () => {
  const store = labWith("draft", "playground");
  store.send({ type: "link-opened", source: "a\r\nb", text: "edited" });
  store.send({ type: "reset" });
  expect(store.state).toMatchObject({ text: "a\nb", notices: { origin: { kind: "link" } } });
  store.send({ type: "link-kept", oldDraft: "draft" });
  store.send({ type: "undone" });
  expect(store.state).toMatchObject({ text: "draft", linked: undefined });
});

test("a new starter shows only in a lab that has no edit", () => {
  const starter = { source: "other", report: reportOf("swapped") };
  const [edited, unedited] = [labWith("mine"), labWith("starter")];
  for (const store of [edited, unedited]) store.send({ type: "starter-swapped", starter });
  expect([edited.state.text, unedited.state.text, printed(unedited)]).toEqual([
    "mine",
    "other",
    "swapped",
  ]);
});

test("hints stop at the last, and saved progress takes none back", () => {
  const store = labWith("a", "exercise");
  for (let presses = 0; presses < 3; presses++) store.send({ type: "hint-requested" });
  store.send({ type: "progress-loaded", hints: 1, passed: false });
  expect(store.state.hints).toEqual({ taken: 2, total: 2 });
});

test("a trace points only at the code it came from", () => {
  const store = labWith("mine");
  const span = { start: 0, end: 1 };
  store.send({ type: "pointed", from: "run", source: "starter", span });
  expect(store.state.highlight).toBeUndefined();
  store.send({ type: "pointed", from: "run", source: "mine", span });
  expect(store.state.highlight).toBe(span);
});

test("every listener hears an event before any hears the one it caused", () => {
  const store = labWith("a");
  const heard = [];
  store.listen((_, __, { type }) => type === "reset" && store.send({ type: "undone" }));
  store.listen(({ text }, _, { type }) => heard.push(`${type}: ${text}`));
  store.send({ type: "reset" });
  expect(heard).toEqual(["reset: starter", "undone: a"]);
});

function failedWith(error) {
  const store = labWith("answer\n", "exercise");
  const verdict = {
    passed: false,
    rules: [],
    failing: { report: reportOf("case"), story: { error } },
  };
  start(store, "check")(reportOf("own"), verdict);
  return store;
}

test("a cause joins its verdict, unless the reader has typed since", () => {
  const cause = { kind: "known", words: "Always 7." };
  const store = failedWith();
  expect(store.state.judged.seeking).toBe(true);
  store.send({ type: "search-ended", verdict: store.state.judged.verdict, cause });
  expect(store.state.judged).toMatchObject({ seeking: false, verdict: { cause } });

  const edited = failedWith();
  edited.send({ type: "typed", text: "other" });
  expect(edited.state.judged.seeking).toBe(false);
  edited.send({ type: "search-ended", verdict: edited.state.judged.verdict, cause });
  expect(edited.state.judged.verdict.cause).toBeUndefined();
});

test("the verdict and the run take turns, and only the one in sight marks the code", () => {
  const store = failedWith({ line: 1 });
  const span = { start: 0, end: 1 };
  const point = (from) => store.send({ type: "pointed", from, source: "answer\n", span });
  const seen = () => [
    showsVerdict(store.state),
    annotations(store.state).errorLine,
    store.state.highlight,
  ];
  point("run");
  expect(seen()).toEqual([true, 1, undefined]);
  point("check");
  expect(seen()).toEqual([true, 1, span]);
  store.send({ type: "result-chosen", result: "run" });
  expect(seen()).toEqual([false, undefined, undefined]);
});

test("the pane holds its height through typing and its reruns, until the reader asks for a run", () => {
  const store = labWith("a");
  start(store, "pause")(reportOf("a"));
  expect(store.state.pane).toMatchObject({ held: true, rise: "buttons" });
  start(store)(reportOf("a"));
  expect(store.state.pane).toMatchObject({ held: false, rise: "top" });
});

test("the way back to a replaced draft outlasts typing, unlike that from a Reset", () => {
  const store = labWith("draft", "playground");
  store.send({ type: "reset" });
  store.send({ type: "typed", text: "draft" });
  expect(store.state.notices.undo).toBeUndefined();
  store.send({ type: "link-opened", source: "link", text: "link" });
  store.send({ type: "link-kept", oldDraft: "draft" });
  store.send({ type: "typed", text: "link!" });
  store.send({ type: "undone" });
  expect(store.state.text).toBe("draft");
});

test("typing outlasts the run that a pause starts, and ends with a stop or a press on Run", () => {
  const store = labWith("a");
  start(store, "pause")(reportOf("a"));
  expect([store.state.typing, printed(store)]).toEqual([true, "a"]);
  store.send({ type: "typing-stopped" });
  expect(store.state.typing).toBe(false);

  store.send({ type: "typed", text: "b" });
  start(store);
  expect(store.state.typing).toBe(false);
  expect(labWith("a", "exercise").state.typing).toBe(false);
});
