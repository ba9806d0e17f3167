import { emit, sendOverflow } from "./channel.ts";

// The page stops a run whose pulse goes quiet. A busy loop cannot beat, but it can say where it is.

const BEAT_MS = 100;
const LAPS_BETWEEN_LOOKS = 4_096;

const now = performance.now.bind(performance);
const repeat = setInterval.bind(globalThis);

let laps = 0;
let lastHeard = 0;

export function startPulse(): void {
  const beat = (): void => {
    lastHeard = now();
    sendOverflow();
    emit({ type: "alive" });
  };
  beat();
  repeat(beat, BEAT_MS);
}

/** Thrown into a loop that has used up a case's allowance. */
export class EndlessLoop {
  readonly line: number;

  constructor(line: number) {
    this.line = line;
  }
}

let allowance = Infinity;

/** Lets a check give up on one case's loop at once, and go on to say which case it was. */
export function allowLaps(count: number): void {
  allowance = count;
}

/** Called on entering a function, since recursion can catch and retry as endlessly as a loop. */
export function refuseIfStopped(): void {
  if (allowance <= 0) throw new EndlessLoop(0);
}

/** Whether a long stretch of work should let the pulse beat. */
export function isBeatDue(): boolean {
  return now() - lastHeard > 2 * BEAT_MS;
}

/** Called at the top of every loop body. */
export function lap(line: number): void {
  if (--allowance < 0) throw new EndlessLoop(line);
  if (++laps < LAPS_BETWEEN_LOOKS) return;
  laps = 0;
  if (now() - lastHeard < BEAT_MS) return;
  lastHeard = now();
  sendOverflow();
  emit({ type: "looping", line });
}
