import * as fc from "fast-check";
import lz from "lz-string";
import { afterEach, expect, test, vi } from "vitest";
import { expandedLength } from "../../../src/storage/expanded-length.ts";
import { readShareHash, shareHash } from "../../../src/storage/share-link.ts";

const SOURCE =
  'const fruit = None<string>().or(Some("açaí 🥝"));\nconsole.log(fruit, 1 + 2);\n'.repeat(9);
const HASH = shareHash(SOURCE);
const SEEDED = { seed: 4, numRuns: 300 };

afterEach(() => void vi.restoreAllMocks());

test("a link is lz-string's own encoding, and opens any text", async () => {
  const texts = fc.oneof(
    fc.string({ unit: "binary", size: "medium" }),
    fc.string({ unit: fc.constantFrom("a", "b", "\ud800"), size: "large" }),
  );
  await fc.assert(
    fc.property(texts, (source) => {
      const payload = lz.compressToEncodedURIComponent(source);
      expect(shareHash(source)).toBe(`#code/${payload}`);
      expect(expandedLength(payload, Infinity)).toBe(source.length);
      expect(readShareHash(shareHash(source))).toEqual({ source });
    }),
    SEEDED,
  );
});

test.each(["", "#", "#_top", "#code", "#100%"])("%j is not a share link", (hash) => {
  expect(readShareHash(hash)).toBeUndefined();
});

test.each([
  ["percent-encoded", `#${encodeURIComponent(HASH.slice(1))}`],
  ["percent-encoded twice", `#${encodeURIComponent(encodeURIComponent(HASH.slice(1)))}`],
  ["with + turned to a space", HASH.replaceAll("+", "%20")],
  ["wrapped", `${HASH.slice(0, 40)}%0D%0A${HASH.slice(40)}`],
  ["with the sentence's punctuation", `${HASH}).`],
])("a link still opens %s", (_, hash) => {
  expect(hash).not.toBe(HASH);
  expect(readShareHash(hash)).toEqual({ source: SOURCE });
});

test("a link cut short anywhere is called damaged", () => {
  for (let end = "#code/".length; end < HASH.replace(/A+$/, "").length; end++) {
    expect(readShareHash(HASH.slice(0, end))).toEqual({
      problem: expect.stringMatching(/damaged/),
    });
  }
});

test("noise never throws, and opens only if it is a real link", async () => {
  await fc.assert(
    fc.property(fc.oneof(fc.base64String({ size: "medium" }), fc.string()), (noise) => {
      const shared = readShareHash(`#code/${noise}`);
      if ("problem" in shared) expect(shared.problem).toMatch(/damaged/);
      else expect(`#code/${noise}`).toContain(shareHash(shared.source).replace(/A+$/, ""));
    }),
    SEEDED,
  );
});

test("the limit is exact, even for text that does not compress", async () => {
  const codes = await fc.sample(fc.nat(0xffff), { seed: 4, numRuns: 100_000, unbiased: true });
  const source = codes.map((code) => String.fromCharCode(code)).join("");
  expect(readShareHash(shareHash(source))).toEqual({ source });
  expect(readShareHash(shareHash(`${source}!`)).problem).toMatch(/100,000 characters/);
});

test("a small link that expands hugely is refused without being expanded", () => {
  const hash = shareHash("a".repeat(1_000_000));
  const expand = vi.spyOn(lz, "decompressFromEncodedURIComponent");
  expect(hash.length).toBeLessThan(3000);
  expect(readShareHash(hash).problem).toMatch(/100,000 characters/);
  expect(readShareHash(HASH.padEnd(2_000_000, "A")).problem).toMatch(/100,000 characters/);
  expect(expand).not.toHaveBeenCalled();
});
