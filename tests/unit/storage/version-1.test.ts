// Readers hold data like these fixtures. If a test here fails, mend the code, never the fixture.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { newProfile, openPage } from "./browser.ts";

const read = (name) => readFileSync(`tests/fixtures/saved-work-v1/${name}.json`, "utf8");
const [stored, exported] = [JSON.parse(read("storage")), read("export")];

function expectWhole(page) {
  const { edit, ...rest } = page.savedLab("or/ripe-fruit");
  expect(edit.source).toBe('const fruit = Some("açaí 🥝");\r\n\tconsole.log(`<b>${fruit}</b>`);\n');
  expect(page.starterChanged(edit, "// Your code here\n")).toBe(false);
  expect(rest).toEqual({ hints: 2, passed: true });
  expect(page.savedLab("or/what-prints").choice).toEqual({ output: "load\nkiwi", right: false });
  expect(page.savedLab("or/tried-and-reset")).toEqual({});
  expect(page.savedLab("playground").edit.source).toBe("");
  expect(page.savedLab("retired-chapter/old-lab")).toEqual({ passed: true });
  expect(page.asides()).toEqual(["// typed in another tab\n", "damaged"]);
}

test("version 1 storage opens whole, and exports as the version 1 file", async () => {
  newProfile(stored);
  const page = await openPage();
  expectWhole(page);
  expect(page.exported().map((file) => JSON.parse(file))).toEqual([
    { ...JSON.parse(exported), exportedAt: expect.any(String) },
  ]);
});

const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["as it was written", exported],
  ["with a byte-order mark", `\uFEFF${exported}`],
  ["with CRLF", exported.replaceAll("\n", "\r\n")],
  ["as UTF-16 LE", utf16(exported)],
  ["as UTF-16 BE", utf16(exported).swap16()],
  ["as marked UTF-16 LE with CRLF", utf16(`\uFEFF${exported.replaceAll("\n", "\r\n")}`)],
  ["as marked UTF-16 BE", utf16(`\uFEFF${exported}`).swap16()],
])("a version 1 file opens whole %s", async (_, data) => {
  const storage = newProfile();
  const page = await openPage();
  expect(await page.importData(data)).toEqual({ taken: 9, older: 0, displaced: 0 });
  expectWhole(page);
  expect({ ...storage }).toEqual(stored);
});
