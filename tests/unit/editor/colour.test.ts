import * as fc from "fast-check";
import { expect, test } from "vitest";
import { quickLines } from "../../../src/editor/colour/quick.ts";
import { shikiLines } from "../../../src/editor/colour/shiki.ts";

const textOf = (lines) =>
  lines
    .join("")
    .replace(/<\/?span[^>]*>/g, "")
    .replaceAll("&quot;", '"')
    .replaceAll("&lt;", "<")
    .replaceAll("&amp;", "&");

const PIECES = [..."\n\t \"'`/\\*{}()<>&$a1\uFEFF\u00A0\u2028", "🥝", "${", "<span>", "&lt;", "if"];

test("colouring keeps every character, and one element for each line", () => {
  const code = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 60, size: "max" });
  fc.assert(
    fc.property(code, (text) => {
      const lines = quickLines(text);
      expect(textOf(lines)).toBe(`${text}\n`);
      expect(lines).toHaveLength(text.split("\n").length);
    }),
    { seed: 1, numRuns: 1_000 },
  );
});

test("an edited line gets the colours that Shiki would give it", async () => {
  const code = `import { None, Some } from "option-defaults";
/* Two
   lines */
export async function load(key: string, from = 2): Promise<Option<number>> {
  const slot: Option<string> = None(); // empty
  console.log(\`loading \${key}\`, true, null, new Map().get(from));
  log(\`\${slot.unwrapOr(0)}\`, slot?.or(slot).getOrInsertWith(make), "a.or(b)");
  return this.cache ?? slot.orElse(() => Some(1.5));
}`;
  // Blank space has no colour, so which token it joins does not matter.
  const colouredWords = (lines) =>
    [...lines.join("").matchAll(/class="(\w+)">([^<]*)/g)].flatMap(([, role, text]) =>
      text.match(/\S+/g).map((word) => `${role} ${word}`),
    );
  const expected = colouredWords(await shikiLines(code, "ts"));
  expect(expected).toEqual(expect.arrayContaining(["eager or", "lazy orElse"]));
  expect(colouredWords(quickLines(code))).toEqual(expected);
});

test("Shiki colours Rust, and leaves plain text as text", async () => {
  expect((await shikiLines("let x = 1;", "rust"))[0]).toContain('class="keyword">let');
  expect((await shikiLines("a.or_else(f);", "rust"))[0]).toContain('class="lazy">or_else<');
  expect(await shikiLines("let <b>", "text")).toEqual(["<span>let &lt;b>\n</span>"]);
});
