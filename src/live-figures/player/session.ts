import * as v from "valibot";
import { LIMITS } from "../../protocol/limits.ts";
import type { Report } from "../../report/types.ts";
import { eventsFor, label } from "../events.ts";

export const MOST_MOMENTS = 8;

const amount = v.pipe(v.number(), v.finite(), v.minValue(0));
const wait = v.object({
  type: v.literal("wait"),
  task: v.picklist(["download", "scan"]),
  seconds: amount,
  megabytes: amount,
});
const queue = v.object({ type: v.literal("queue"), first: v.array(label), length: amount });
const event = v.variant("type", [
  v.object({ type: v.literal("play"), song: label, cover: v.optional(label) }),
  v.object({ type: v.literal("volume"), volume: v.union([v.number(), label]) }),
  v.object({ type: v.literal("message"), text: label }),
  queue,
  wait,
]);

export type Wait = v.InferOutput<typeof wait>;
export type Queue = v.InferOutput<typeof queue>;
/** Text stands for a value that is not a finite number. */
export type Volume = number | string;

export interface Play {
  type: "play";
  song: string;
  cover?: string;
  /** The volume when the song began, if one had been set. */
  volume?: Volume;
}

/** What the screen shows when the run ends, and what the listener sat through on the way. */
export interface Session {
  playing?: Play;
  /** Seconds of waiting between the song before and the one that is playing. */
  startDelay: number;
  volume?: Volume;
  message?: string;
  queue?: Queue;
  moments: (Play | Wait)[];
  hiddenMoments: number;
  seconds: number;
  megabytes: number;
  /** Whether the run sent as many events as are kept, so that later ones may be missing. */
  isCutShort: boolean;
}

export function sessionOf(report: Pick<Report, "figures">): Session {
  const session: Session = {
    startDelay: 0,
    moments: [],
    hiddenMoments: 0,
    seconds: 0,
    megabytes: 0,
    isCutShort: report.figures.length >= LIMITS.figures,
  };
  function record(moment: Play | Wait): void {
    if (session.moments.length < MOST_MOMENTS) session.moments.push(moment);
    else session.hiddenMoments++;
  }
  let secondsAtLastSong = 0;

  for (const it of eventsFor(report, "player", event)) {
    switch (it.type) {
      case "play":
        session.playing = { ...it, volume: session.volume };
        session.startDelay = session.seconds - secondsAtLastSong;
        secondsAtLastSong = session.seconds;
        record(session.playing);
        break;
      case "wait":
        session.seconds += it.seconds;
        session.megabytes += it.megabytes;
        record(it);
        break;
      case "volume":
        session.volume = it.volume;
        break;
      case "message":
        session.message = it.text;
        break;
      case "queue":
        session.queue = it;
        break;
    }
  }
  return session;
}
