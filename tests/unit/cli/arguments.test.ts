import { expect, test } from "vitest";
import { readArguments } from "../../../src/cli/arguments.ts";

test("by default the site is on one fixed port, for this computer alone", () => {
  expect(readArguments([])).toMatchObject({ port: 4747, host: "localhost", open: false });
});

test("a port that was given is told from the default, even if it is the same one", () => {
  expect(readArguments([]).portWasGiven).toBe(false);
  expect(readArguments(["--port", "4747"]).portWasGiven).toBe(true);
});

test("each option is read, in either spelling", () => {
  const expected = { port: 8080, host: "::1", open: true };
  expect(readArguments(["--port", "8080", "--host=::1", "--open"])).toMatchObject(expected);
  expect(readArguments(["-p", "8080", "--host", "::1", "-o"])).toMatchObject(expected);
});

test.each([
  [["--port", "abc"], 'not "abc"'],
  [["--port", "65536"], 'not "65536"'],
  [["--port", "1.5"], 'not "1.5"'],
  [["--port="], 'not ""'],
  [["--port"], "--port"],
  [["--host="], "--host"],
  [["--prot", "1"], "--prot"],
  [["serve"], "serve"],
])("%j is refused by name", (args, named) => {
  expect(() => readArguments(args)).toThrow(named);
});
