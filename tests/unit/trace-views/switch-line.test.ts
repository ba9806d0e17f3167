import { expect, test } from "vitest";
import { positionOf, switchTo } from "../../../src/lab/compare/switch-line.ts";

const line = { some: 'const price = Some("$&");', none: "const price = None<string>();" };

test("the switch changes its line and nothing else", () => {
  const text = (middle: string) => `// ${line.some}\r\n  ${middle} // mine\r\nuse(price);`;
  expect(switchTo(text(line.some), line, "none")).toBe(text(line.none));
  expect(switchTo(text(line.none), line, "some")).toBe(text(line.some));
  expect(switchTo(text(line.none), line, "none")).toBe(text(line.none));
  expect(positionOf(text(line.none), line)).toBe("none");
});

test("a line that is changed or commented out is gone", () => {
  for (const text of ["const price = Some(2);", `// ${line.some}`, ""]) {
    expect(switchTo(text, line, "none")).toBeUndefined();
    expect(positionOf(text, line)).toBeUndefined();
  }
});
