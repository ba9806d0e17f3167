import * as v from "valibot";
import type { Report } from "../../report/types.ts";
import { eventsFor, label } from "../events.ts";

export const MOST_LANES = 16;

const event = v.object({
  id: v.number(),
  role: v.picklist(["caller", "login", "note"]),
  name: label,
  type: v.picklist(["start", "end", "fail"]),
  text: label,
});

/** One caller, login or note. `start` and `end.at` count the chart's events, from 1. */
export interface Lane {
  role: v.InferOutput<typeof event>["role"];
  name: string;
  start: number;
  end?: { at: number; text: string; failed: boolean };
}

export interface Chart {
  lanes: Lane[];
  events: number;
  hiddenLanes: number;
}

/** A run's lanes, in the order they began. */
export function chartOf(report: Pick<Report, "figures">): Chart {
  const lanes = new Map<number, Lane>();
  let events = 0;
  let hiddenLanes = 0;
  for (const { id, role, name, type, text } of eventsFor(report, "lanes", event)) {
    const lane = lanes.get(id);
    if (type !== "start") {
      if (lane && !lane.end) lane.end = { at: ++events, text, failed: type === "fail" };
    } else if (!lane) {
      if (lanes.size < MOST_LANES) lanes.set(id, { role, name, start: ++events });
      else hiddenLanes++;
    }
  }
  return { lanes: [...lanes.values()], events, hiddenLanes };
}
