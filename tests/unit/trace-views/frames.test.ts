import { expect, test } from "vitest";
import { caption } from "../../../src/trace-views/captions.ts";
import { framesOf, spanAt } from "../../../src/trace-views/frames.ts";
import { plain, run } from "./support.ts";

async function film(code: string) {
  const { source, report } = await run(code);
  return framesOf(report).map((frame) => {
    const span = spanAt(frame);
    return {
      phase: frame.phase,
      caption: plain(caption(frame, source)),
      code: span && source.slice(span.start, span.end),
      slots: frame.slots.map(({ step, state }) => `${step.site.receiverName}=${state.text}`).join(),
    };
  });
}

test("an eager fallback is made first and thrown away after", async () => {
  const frames = await film("full.unwrapOr(load(2));");
  expect(frames.map((frame) => [frame.code, frame.caption])).toEqual([
    ["load(2)", "The fallback starts first, before `unwrapOr` is called."],
    ["load(2)", "The fallback prints 1 line."],
    ["load(2)", "The fallback evaluates to `2`, and `unwrapOr` has yet to be called."],
    [
      "unwrapOr(load(2))",
      "The fallback is thrown away: `unwrapOr` returns `1`, and `full` still holds `1`.",
    ],
  ]);
});

test("orElse leaves the slot empty, and getOrInsertWith fills it only as it returns", async () => {
  const frames = await film(
    "empty.orElse(() => Some(1)); empty.getOrInsertWith(() => 2); empty.getOrInsertWith(fail);",
  );
  expect(frames.map(({ phase, slots }) => `${phase} ${slots}`)).toEqual([
    "called empty=None",
    "evaluated empty=None",
    "returned empty=None",
    "called empty=None",
    "evaluated empty=None",
    "returned empty=2",
    "called empty=2",
    "returned empty=2",
  ]);
});

test("an inner slot fills before the outer one", async () => {
  const frames = await film(
    "const url = None(); empty.getOrInsertWith(() => url.getOrInsert(1) + 1);",
  );
  expect([...new Set(frames.map(({ slots }) => slots))]).toEqual([
    "empty=None",
    "empty=None,url=None",
    "empty=None,url=1",
    "empty=2,url=1",
  ]);
});

test("a slot emptied by an untraced call is drawn as the next step finds it", async () => {
  const frames = await film("empty.getOrInsert(1); empty.take(); empty.unwrapOr(0);");
  expect(frames.map(({ slots }) => slots)).toEqual([
    "empty=None",
    "empty=1",
    "empty=None",
    "empty=None",
  ]);
});

test("a step that never finishes never returns", async () => {
  const frames = await film("full.unwrapOr(await new Promise(() => {}));");
  expect(frames.map(({ phase }) => phase)).toEqual(["evaluating"]);
});

test("a factory that is called instead of passed is seen to run first", async () => {
  const frames = await film("full.orElse(load(2));");
  expect(frames.map((frame) => frame.caption)).toEqual([
    "The argument is evaluated first, before `orElse` is called.",
    "The argument prints 1 line.",
    "The argument evaluates to `2`, which is not a function, and `orElse` has yet to be called.",
    expect.stringMatching(/^The call is refused/),
  ]);
});

test("work done early is shown where it ran, and again where it is thrown away", async () => {
  const frames = await film("const v = load(2); full.unwrapOrElse(() => v);");
  expect(frames.map((frame) => [frame.code, frame.caption])).toEqual([
    ["load(2)", "`load(2)` prints 1 line."],
    ["load(2)", expect.stringContaining("produces `2`. Nothing will use it.")],
    ["unwrapOrElse(() => v)", "`unwrapOrElse` looks first: `full` holds `1`."],
    ["unwrapOrElse(() => v)", expect.stringContaining("and nothing used its result.")],
  ]);
});
