import { globSync, readFileSync } from "node:fs";
import { h } from "preact";
import { renderToString } from "preact-render-to-string";
import { describe, expect, test } from "vitest";
import { runAtBuild } from "../../../src/course/run.ts";
import Player from "../../../src/live-figures/player.tsx";
import { MOST_MOMENTS, sessionOf } from "../../../src/live-figures/player/session.ts";

const withPlayer = (code) =>
  runAtBuild(`import * as player from "option-defaults/fakes/player";\n${code}`);
const htmlOf = (report) => renderToString(h(Player, { report }));

describe("each chapter's player shows what its text says", () => {
  test.each([
    ["option", { volume: 50 }, { volume: 0 }],
    ["or", { playing: { song: "Tides" } }, { playing: { song: "Tides", cover: "album.jpg" } }],
    ["or-else", { seconds: 6, megabytes: 9 }, { seconds: 2, megabytes: 3, startDelay: 0 }],
    ["get-or-insert", { queue: { length: 0 } }, { queue: { first: ["Tides"] } }],
    ["get-or-insert-with", { seconds: 9, startDelay: 3 }, { seconds: 3, startDelay: 0 }],
    ["choosing", { volume: 80 }, { volume: 20, moments: [{ volume: 80 }, { volume: 20 }] }],
  ])("%s", async (slug, bug, fixed) => {
    const sessionIn = async (name) => {
      const [path] = globSync(`content/chapters/??-${slug}/examples/player-${name}.ts`);
      return sessionOf(await runAtBuild(readFileSync(path, "utf8")));
    };
    const before = await sessionIn("bug");
    expect(before).toMatchObject(bug);
    expect(before).not.toMatchObject(fixed);
    expect(await sessionIn("fixed")).toMatchObject(fixed);
  });
});

test.each([
  ["NaN", "Not a usable volume: NaN"],
  ["undefined", "Not a usable volume: undefined"],
  ['"50"', "Not a usable volume: &quot;50&quot;"],
  ["150", "Volume 150"],
  ["0", "Muted"],
])("a volume of %s is shown for what it is", async (volume, words) => {
  expect(htmlOf(await withPlayer(`player.setVolume(${volume});`))).toContain(words);
});

test("counts the songs that it has no room for", async () => {
  const report = await withPlayer(`
    const songs = Array.from({ length: 500 }, (_, n) => n + "x".repeat(500));
    for (const song of songs) player.play(song, player.download(song));
    player.showQueue(songs);`);
  expect(sessionOf(report)).toMatchObject({
    hiddenMoments: 1000 - MOST_MOMENTS,
    seconds: 1000,
    isCutShort: false,
  });
  expect(htmlOf(report)).toContain("and 497 more");
});

test("says so when a run makes more calls than are kept", async () => {
  const report = await withPlayer(`for (let n = 0; n < 2500; n++) player.setVolume(n);`);
  expect(htmlOf(report)).toContain("only the first 2000 calls");
});

test.each([
  ['player.play("Tides", "tides.jpg");', "needs its cover to be an Option"],
  ['player.showQueue("Tides");', "needs an array of songs"],
])("%s is refused by name, and the player stays as it was", async (call, words) => {
  const report = await withPlayer(`player.play("Dawn");\n${call}\nplayer.play("Pines");`);
  expect(report.failure.message).toContain(words);
  expect(sessionOf(report).moments).toMatchObject([{ song: "Dawn" }]);
});
