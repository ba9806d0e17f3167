import * as fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { newProfile, openPage } from "./browser.ts";

const FIVE_MB = 5 * 1024 * 1024;
const entry = (lab, at, field, value) => ({ version: 1, lab, at, field, value });
const edit = (lab, at, source) => entry(lab, at, "edit", { source, starter: "0" });
const fileOf = (entries, rest = {}) =>
  JSON.stringify({
    format: "option-defaults-progress",
    version: 1,
    entries,
    setAside: [],
    ...rest,
  });

let storage, page;
beforeEach(async () => {
  storage = newProfile();
  page = await openPage();
});

const good = edit("or/a", 9, "from the file, café");

test.each([
  ["", /is empty/],
  ["name,score\n", /is not JSON/],
  ["null", /not an Option Defaults export/],
  ['{"name":"app","version":7}', /not an Option Defaults export/],
  [fileOf([good]).slice(0, -9), /cut short/],
  [fileOf([good], { version: 2 }), /newer release/],
  [fileOf([good], { setAside: undefined }), /“setAside” is missing/],
  [fileOf([good, entry("or/b", 1, "hints", -1)]), /entry 2 cannot be read/],
  [Buffer.from(fileOf([good]), "latin1"), /save it again as UTF-8/],
  [Buffer.from([0x89, 0x50, 0x4e, 0x47]), /not UTF-8 or UTF-16 text/],
  [fileOf([good]).padEnd(FIVE_MB + 1), /limit of 5 MB/],
])("bad file %# is refused, with its cause, and changes nothing", async (data, cause) => {
  await page.importData(fileOf([edit("or/a", 1, "mine")]));
  const before = { ...storage };
  expect((await page.importData(data)).problem).toMatch(cause);
  expect({ ...storage }).toEqual(before);
});

test("wherever storage fills during an import, nothing changes", async () => {
  const file = fileOf([edit("or/a", 9, "x"), edit("or/b", 9, "y".repeat(200))], {
    setAside: [{ name: "edit:or/c", text: "z".repeat(300) }],
  });
  for (let room = 0; room < 700; room += 50) {
    storage = newProfile();
    await page.importData(fileOf([edit("or/a", 1, "mine".repeat(50))]));
    const before = { ...storage };
    storage.leaveRoom(room);
    if (room === 0) page.savePass("or/held");
    const work = page.allWork();
    expect((await page.importData(file)).problem).toMatch(/storage for the site is full/);
    expect([{ ...storage }, page.allWork()]).toEqual([before, work]);
  }
});

test("newer work stands on either side, and a replaced edit is set aside", async () => {
  await page.importData(
    fileOf([edit("a", 5, "newer here"), edit("b", 1, "older here"), entry("c", 5, "edit", null)]),
  );
  const file = fileOf([edit("a", 3, "older"), edit("b", 3, "newer"), edit("c", 3, "since reset")]);
  expect(await page.importData(file)).toEqual({ taken: 1, older: 2, displaced: 1 });
  expect(["a", "b", "c"].map((id) => page.savedLab(id).edit?.source)).toEqual([
    "newer here",
    "newer",
    undefined,
  ]);
  expect(page.asides()).toEqual(["older here"]);
});

test("names such as __proto__ are plain data", async () => {
  const ids = ["__proto__", "constructor", "getItem", "<img src=x>", "", "a:b"];
  const file = fileOf(ids.map((id) => edit(id, 1, `code for ${id}`)));
  await page.importData(file.replace("{", '{"__proto__":{"polluted":true},'));
  for (const id of ids) expect(page.savedLab(id).edit.source).toBe(`code for ${id}`);
  expect({}).not.toHaveProperty("polluted");
});

test("an export past the import limit comes as files that each import", async () => {
  for (let n = 0; n < 25; n++) page.saveEdit(`or/${n}`, "果".repeat(100_000), "");
  const { entries } = page.allWork();
  page.saveEdit("playground", "果".repeat(2_000_000), "");
  const files = page.exported();

  newProfile();
  for (const file of files) {
    expect(await page.importData(file.replaceAll("\n", "\r\n"))).not.toHaveProperty("problem");
  }
  const work = page.allWork();
  expect(work.entries).toEqual(entries);
  const pieces = work.setAside.toSorted((a, b) => a.name.localeCompare(b.name));
  expect(JSON.parse(pieces.map(({ text }) => text).join("")).value.source).toHaveLength(2_000_000);
});

// Few labs and moments, so that clashes and ties are the rule.
const labs = fc.constantFrom("or/a", "or/b", "__proto__");
const moments = fc.nat(3);
const text = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("x", "y", "\ud800", "\0"));
const anyEntry = fc.oneof(
  fc.tuple(labs, moments, text).map((parts) => edit(...parts)),
  fc.tuple(labs, moments).map((parts) => entry(...parts, "edit", null)),
  fc.tuple(labs, moments).map((parts) => entry(...parts, "passed", true)),
  fc.tuple(labs, moments, fc.nat(3)).map(([lab, at, count]) => entry(lab, at, "hints", count)),
  fc
    .tuple(labs, moments, text, fc.boolean())
    .map(([lab, at, output, right]) => entry(lab, at, "choice", { right, output })),
);
const anyEntries = fc.array(anyEntry, { maxLength: 12 });
const SEEDED = { seed: 4, numRuns: 200 };

async function merged(...files) {
  newProfile();
  for (const file of files) expect(await page.importData(file)).not.toHaveProperty("problem");
  return page.allWork();
}

test("the order of imports does not matter, and a repeat changes nothing", () =>
  fc.assert(
    fc.asyncProperty(anyEntries, anyEntries, async (first, second) => {
      const [a, b] = [fileOf(first), fileOf(second)];
      const work = await merged(a, b);
      expect((await merged(b, a)).entries).toEqual(work.entries);
      expect(await merged(a, b, a, b)).toEqual(work);
    }),
    SEEDED,
  ));

test("an import loses no pass, no hint, nothing newer and no code that was here", () =>
  fc.assert(
    fc.asyncProperty(anyEntries, anyEntries, async (first, second) => {
      const here = (await merged(fileOf(first))).entries;
      const { entries } = await merged(fileOf(first), fileOf(second));
      for (const old of [...first, ...second]) {
        const now = entries.find(({ lab, field }) => lab === old.lab && field === old.field);
        const measure = old.field === "hints" ? "value" : "at";
        expect(now[measure]).toBeGreaterThanOrEqual(old[measure]);
      }
      for (const { lab, value } of here.filter(({ value }) => value?.source !== undefined)) {
        expect([page.savedLab(lab).edit?.source, ...page.asides()]).toContain(value.source);
      }
    }),
    SEEDED,
  ));

test("whatever is stored, damaged or not, exports and imports whole", () =>
  fc.assert(
    fc.asyncProperty(anyEntries, fc.array(fc.tuple(text, text)), async (entries, damage) => {
      await merged(fileOf(entries));
      for (const [name, junk] of damage) localStorage.setItem(`option-defaults:work:${name}`, junk);
      const before = page.allWork();
      const after = await merged(...page.exported());
      expect(after.entries).toEqual(before.entries);
      expect(new Set(after.setAside)).toEqual(new Set(before.setAside));
    }),
    SEEDED,
  ));
