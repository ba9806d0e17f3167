import { expect, test } from "vitest";
import { chapterOf, loadExample, runAtBuild } from "../../src/course/index.ts";

const linesOf = ({ logs }) => logs.map(({ text }) => text);

test("the session prints the same with an Option and with ??=", async () => {
  const page = chapterOf("content/chapters/10-async");
  const [option, plain] = await Promise.all(
    ["session", "session-plain"].map((name) => loadExample(page, name)),
  );
  expect(linesOf(plain.report)).toEqual(linesOf(option.report));
  expect(linesOf(option.report)).toEqual(
    expect.arrayContaining([
      "inbox fails: timed out",
      "login 3 starts",
      "search fails: signed out",
      "help gets token-4",
    ]),
  );
});

test("render leaves out a missing file, and lets a bug in drawing be seen", async () => {
  const { source, report } = await loadExample(
    chapterOf("content/chapters/09-lazy-images"),
    "layer",
  );
  expect(linesOf(report)).toContain("leaving out tree.png");
  const buggy = await runAtBuild(source.replace("view.draw(", "view.drew("));
  expect(buggy.failure.message).toContain("view.drew");
});
