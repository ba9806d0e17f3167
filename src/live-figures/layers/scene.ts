import * as v from "valibot";
import type { Report } from "../../report/types.ts";
import { eventsFor, label } from "../events.ts";

export const MOST_LAYERS = 24;

const coordinate = v.pipe(v.number(), v.minValue(-1e6), v.maxValue(1e6));
const extent = v.pipe(coordinate, v.minValue(0));
const box = v.object({ x: coordinate, y: coordinate, size: extent });
const event = v.variant("type", [
  v.object({
    type: v.literal("frame"),
    left: coordinate,
    width: extent,
    scene: v.array(v.fallback(v.optional(v.object({ path: v.string(), box })), undefined)),
  }),
  v.object({ type: v.picklist(["loaded", "failed"]), path: v.string() }),
  v.object({
    type: v.literal("drawn"),
    path: v.string(),
    angle: v.pipe(v.number(), v.finite()),
    box,
  }),
]);

export type Box = v.InferOutput<typeof box>;
export type Status = "drawn" | "edited" | "kept" | "wasted" | "failed" | "culled" | "missed";

export interface Viewport {
  left: number;
  width: number;
}

export interface Layer {
  name: string;
  /** Absent for a file that was asked for, but is not in the scene. */
  box?: Box;
  status: Status;
  angle: number;
  loads: number;
}

export interface Scene {
  viewport: Viewport;
  layers: Layer[];
  hiddenLayers: number;
}

interface History {
  box?: Box;
  loads: number;
  failed: boolean;
  angle: number;
  /** The number of the last frame that drew it. */
  drawnIn?: number;
}

function statusOf(history: History, frame: number, { left, width }: Viewport): Status {
  const { box, loads, failed, angle, drawnIn } = history;
  if (drawnIn === frame) return angle === 0 ? "drawn" : "edited";
  if (failed) return "failed";
  if (loads > 0) return drawnIn === undefined ? "wasted" : "kept";
  return box && box.x < left + width && box.x + box.size > left ? "missed" : "culled";
}

/** The last frame of a run, and what had become of each layer. Nothing, if there was no frame. */
export function sceneOf(report: Pick<Report, "figures">): Scene | undefined {
  const histories = new Map<string, History>();
  const historyOf = (path: string): History => {
    const history = histories.get(path) ?? { loads: 0, failed: false, angle: 0 };
    histories.set(path, history);
    return history;
  };
  let frame = 0;
  let latest: Viewport | undefined;
  let order: string[] = [];

  for (const it of eventsFor(report, "layers", event)) {
    if (it.type === "frame") {
      const placed = it.scene.filter((layer) => layer !== undefined);
      for (const layer of placed) historyOf(layer.path).box = layer.box;
      order = placed.map(({ path }) => path);
      latest = { left: it.left, width: it.width };
      frame++;
    } else if (it.type === "drawn") {
      Object.assign(historyOf(it.path), { box: it.box, angle: it.angle, drawnIn: frame });
    } else {
      const history = historyOf(it.path);
      history.failed = it.type === "failed";
      if (!history.failed) history.loads++;
    }
  }

  const viewport = latest;
  if (!viewport) return undefined;
  const paths = [...new Set([...order, ...histories.keys()])];
  const layers = paths.slice(0, MOST_LAYERS).map((path): Layer => {
    const history = historyOf(path);
    const { box, angle, loads } = history;
    const status = statusOf(history, frame, viewport);
    return { name: v.parse(label, path), box, angle, loads, status };
  });
  return { viewport, layers, hiddenLayers: paths.length - layers.length };
}
