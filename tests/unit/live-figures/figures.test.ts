import { h } from "preact";
import { renderToString } from "preact-render-to-string";
import { describe, expect, test } from "vitest";
import { runAtBuild } from "../../../src/course/run.ts";
import Lanes from "../../../src/live-figures/lanes.tsx";
import { chartOf, MOST_LANES } from "../../../src/live-figures/lanes/chart.ts";
import Layers from "../../../src/live-figures/layers.tsx";
import { MOST_LAYERS, sceneOf } from "../../../src/live-figures/layers/scene.ts";

const withCanvas = (code) =>
  runAtBuild(`import { disk, load, lookAt, scene } from "option-defaults/fakes/canvas";\n${code}`);
const withAuth = (code) =>
  runAtBuild(`import { ask, logIn, note, server } from "option-defaults/fakes/auth";\n${code}`);
const statuses = (report) => sceneOf(report).layers.map(({ status }) => status);

describe("layers", () => {
  test("tells a picture drawn earlier from one never drawn, and culled from overlooked", async () => {
    const report = await withCanvas(`
      lookAt(0).draw(load("house.png"), scene[0].box);
      load("tree.png");
      lookAt(100, 50);`);
    expect(statuses(report)).toEqual(["kept", "wasted", "missed", "culled"]);
  });

  test("a load that works replaces an earlier failure", async () => {
    const report = await withCanvas(`
      disk.clear();
      for (const path of ["house.png", "tree.png"]) try { load(path) } catch {}
      disk.add("tree.png");
      lookAt(0).draw(load("tree.png"), scene[1].box);`);
    expect(statuses(report)).toEqual(["failed", "drawn", "culled", "culled"]);
  });

  test("leaves out nonsense, and counts the layers past its limit", async () => {
    const report = await withCanvas(`
      scene.push(null, { path: 7 }, { path: "far.png", box: { x: 1e300, y: 0, size: 1 } });
      lookAt(0).draw({ path: "house.png", angle: NaN }, scene[0].box);
      lookAt("left");
      for (let i = 0; i < 100; i++) try { load(i + "x".repeat(500)) } catch {}`);
    const { viewport, layers, hiddenLayers } = sceneOf(report);
    expect(viewport).toEqual({ left: 0, width: 100 });
    expect([layers.length, hiddenLayers]).toEqual([MOST_LAYERS, 104 - MOST_LAYERS]);
    expect(layers.at(-1).name).toMatch(/^19x{38}…$/);
    expect(renderToString(h(Layers, { report }))).not.toMatch(/NaN|Infinity/);
  });
});

describe("lanes", () => {
  test("numbers starts and ends in one order, and leaves a waiting caller open", async () => {
    const report = await withAuth(`
      server.failures = 1;
      ask("stuck", () => new Promise(() => {}));
      ask("inbox", logIn);
      note("meanwhile");`);
    expect(chartOf(report).lanes).toEqual([
      { role: "caller", name: "stuck", start: 1 },
      {
        role: "caller",
        name: "inbox",
        start: 2,
        end: { at: 6, text: "fails: offline", failed: true },
      },
      { role: "login", name: "login 1", start: 3, end: { at: 5, text: "fails", failed: true } },
      { role: "note", name: "meanwhile", start: 4 },
    ]);
  });

  test("counts the lanes past its limit", async () => {
    const report = await withAuth(`for (let i = 0; i < 500; i++) ask("again", async () => "t");`);
    const { lanes, events, hiddenLanes } = chartOf(report);
    expect([lanes.length, events, hiddenLanes]).toEqual([
      MOST_LANES,
      2 * MOST_LANES,
      500 - MOST_LANES,
    ]);
  });
});

test("both figures say so when a run sent nothing that they can use", async () => {
  const report = await runAtBuild(`
    for (const name of ["layers", "lanes"])
      for (const data of [null, 1, "text", [], { type: "frame" }, { type: "start", id: {} }])
        globalThis[Symbol.for("option-defaults.figure")](name, data);`);
  expect(report.figures).toHaveLength(12);
  expect(renderToString(h(Layers, { report }))).toContain("No frame to draw");
  expect(renderToString(h(Lanes, { report }))).toContain("No lanes to draw");
});
