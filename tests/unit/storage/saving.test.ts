import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { blockStorage, newProfile, openPage } from "./browser.ts";

const LAB = "or/fruit";
const EDIT_KEY = `option-defaults:work:edit:${LAB}`;
let storage;

beforeEach(() => void (storage = newProfile()));
afterEach(() => void vi.useRealTimers());

test("edits, hints, passes and choices survive a reload", async () => {
  const page = await openPage();
  page.saveEdit(LAB, "mine", "starter");
  page.saveHints(LAB, 2);
  page.savePass(LAB);
  page.saveChoice(LAB, { output: "kiwi", right: true });

  const { edit, ...rest } = (await openPage()).savedLab(LAB);
  expect(rest).toEqual({ hints: 2, passed: true, choice: { output: "kiwi", right: true } });
  expect(edit.source).toBe("mine");
  expect(page.starterChanged(edit, "starter")).toBe(false);
  expect(page.starterChanged(edit, "starter, mended")).toBe(true);
});

test("Reset, or typing the starter again, clears the edit and nothing else", async () => {
  const page = await openPage();
  page.clearEdit(LAB);
  expect({ ...storage }).toEqual({});

  page.savePass(LAB);
  for (const clear of [() => page.clearEdit(LAB), () => page.saveEdit(LAB, "starter", "starter")]) {
    page.saveEdit(LAB, "", "starter");
    expect(page.savedLab(LAB).edit.source).toBe("");
    clear();
    expect(page.savedLab(LAB)).toEqual({ passed: true });
  }
  expect(page.asides()).toEqual([]);
});

test("listeners hear of each save until they stop", async () => {
  const page = await openPage();
  const listener = vi.fn();
  const stop = page.onSavedChange(listener);
  page.savePass(LAB);
  stop();
  page.savePass(LAB);
  expect(listener).toHaveBeenCalledOnce();
});

test("a save is newer than the last, even when the clock has gone back", async () => {
  const page = await openPage();
  vi.setSystemTime("2040-01-01");
  page.saveEdit(LAB, "first", "");
  const [file] = page.exported();
  vi.setSystemTime("2020-01-01");
  page.saveEdit(LAB, "second", "");
  await page.importData(file);
  expect(page.savedLab(LAB).edit.source).toBe("second");
});

describe("two tabs on one lab", () => {
  let a, b;
  beforeEach(async () => {
    (await openPage()).saveEdit(LAB, "yesterday", "");
    [a, b] = [await openPage(), await openPage()];
    a.savedLab(LAB);
    b.savedLab(LAB);
  });

  test("one takes hints while the other edits", () => {
    a.saveEdit(LAB, "a", "");
    b.saveHints(LAB, 2);
    a.saveHints(LAB, 1);
    a.saveEdit(LAB, "aa", "");
    expect(b.savedLab(LAB)).toMatchObject({ edit: { source: "aa" }, hints: 2 });
    expect(a.asides()).toEqual([]);
  });

  test("both edit: the later stands, and the other can be put back", () => {
    a.saveEdit(LAB, "a", "");
    b.savedLab(LAB);
    b.saveEdit(LAB, "b", "");
    b.saveEdit(LAB, "bb", "");
    expect([a.savedLab(LAB).edit.source, a.asides()]).toEqual(["bb", ["a"]]);

    const [aside] = a.allWork().setAside;
    a.restoreAside(aside, a.reasonFor(aside).entry);
    expect([a.savedLab(LAB).edit.source, a.asides()]).toEqual(["a", ["bb"]]);
  });

  test("a Reset in one keeps what the other typed", () => {
    a.saveEdit(LAB, "a", "");
    b.clearEdit(LAB);
    expect([b.savedLab(LAB).edit, b.asides()]).toEqual([undefined, ["a"]]);
  });
});

describe.each([
  ["damaged", '{"version":1,"lab":"or/fr'],
  ["damaged", ""],
  ["damaged", "null"],
  ["damaged", '{"version":1,"lab":"or/other","at":1,"field":"edit","value":null}'],
  ["damaged", '{"version":1,"lab":"or/fruit","at":1e99,"field":"edit","value":null}'],
  ["newer", '{"version":2,"lab":"or/fruit","at":1,"field":"edit","value":{"files":[]}}'],
])("a %s entry: %s", (reason, text) => {
  beforeEach(() => storage.setItem(EDIT_KEY, text));

  test("is listed, outlives a save word for word, and goes only when discarded", async () => {
    const page = await openPage();
    expect([page.savedLab(LAB), page.asides()]).toEqual([{}, [reason]]);
    page.saveEdit(LAB, "new", "");
    const aside = { name: `edit:${LAB}`, text };
    expect(JSON.parse(page.exported()[0]).setAside).toEqual([aside]);
    page.discardAside(aside);
    expect([page.savedLab(LAB).edit.source, page.asides()]).toEqual(["new", []]);
  });

  test("is not overwritten when there is no room to move it", async () => {
    storage.setItem(EDIT_KEY, text + " ".repeat(500));
    storage.leaveRoom(0);
    const page = await openPage();
    page.saveEdit(LAB, "new", "");
    expect(storage.getItem(EDIT_KEY).trimEnd()).toBe(text);
    expect([page.savedLab(LAB).edit.source, page.storageTrouble()]).toEqual(["new", "full"]);

    page.discardAside(page.allWork().setAside[0]);
    expect([page.savedLab(LAB).edit.source, page.storageTrouble()]).toEqual(["new", undefined]);
  });
});

test("with storage blocked, the page keeps the work and exports it", async () => {
  blockStorage();
  const page = await openPage();
  expect(page.storageTrouble()).toBe("blocked");
  page.saveEdit(LAB, "mine", "");
  page.savePass(LAB);
  const [file] = page.exported();

  const next = await openPage();
  expect(next.savedLab(LAB)).toEqual({});
  await next.importData(file);
  expect(next.savedLab(LAB)).toMatchObject({ edit: { source: "mine" }, passed: true });
});

test("with storage full, the tab keeps the work and stores it once there is room", async () => {
  storage.leaveRoom(0);
  const page = await openPage();
  page.saveEdit(LAB, "m", "");
  page.saveEdit(LAB, "mine", "");

  const next = await openPage();
  expect([next.savedLab(LAB).edit.source, next.storageTrouble()]).toEqual(["mine", "full"]);
  storage.leaveRoom(1000);
  next.storeHeld();
  expect([next.storageTrouble(), next.asides()]).toEqual([undefined, []]);
  expect(storage.getItem(EDIT_KEY)).toContain("mine");
});

describe("resetting everything", () => {
  test("erases only saved work, and can be undone after a reload", async () => {
    const others = { "starlight-theme": "dark", "option-defaults:editor": "plain", app: "1" };
    storage = newProfile({ ...others, "option-defaults:work:hints:x": "damaged" });
    const page = await openPage();
    page.saveEdit(LAB, "mine", "");
    const before = page.allWork();
    page.resetWork();
    expect({ ...storage }).toEqual(others);

    const next = await openPage();
    expect(next.undoLifetime()).toBe("tab");
    next.undoReset();
    expect(next.allWork()).toEqual(before);
    expect((await openPage()).undoLifetime()).toBeUndefined();
  });

  test("undoing keeps code from both before and since", async () => {
    const page = await openPage();
    vi.setSystemTime(1000);
    page.saveEdit(LAB, "before", "");
    page.resetWork();
    vi.setSystemTime(2000);
    page.saveEdit(LAB, "since", "");
    page.undoReset();
    expect([page.savedLab(LAB).edit.source, page.asides()]).toEqual(["since", ["before"]]);
  });
});
