import { Option, Some } from "option-defaults";

/** Plays a song, and shows its cover art if there is any. */
export function play(song: string, cover = coverOf(song)): void {
  if (!(cover instanceof Option)) {
    throw new TypeError("play() needs its cover to be an Option.");
  }
  const file = cover.isSome() ? short(cover.unwrap()) : undefined;
  console.log("playing", song);
  draw({ type: "play", song: short(song), cover: file });
}

/** From 0, which is muted, to 100. */
export function setVolume(volume: number): void {
  console.log("volume", volume);
  const text = typeof volume === "string" ? `"${volume}"` : volume;
  const shown = Number.isFinite(volume) ? volume : short(text);
  draw({ type: "volume", volume: shown });
}

export function showMessage(text: string): void {
  console.log(text);
  draw({ type: "message", text: short(text) });
}

export function showQueue(songs: string[]): void {
  if (!Array.isArray(songs)) {
    throw new TypeError("showQueue() needs an array of songs.");
  }
  console.log("up next:", songs.join(", ") || "nothing");
  const first = songs.slice(0, 3).map(short);
  draw({ type: "queue", first, length: songs.length });
}

/** Stands in for a 2-second download of a song's cover art. */
export function download(song: string): Option<string> {
  console.log("downloading the cover of", song);
  draw({ type: "wait", task: "download", seconds: 2, megabytes: 3 });
  return coverOf(song);
}

/** Stands in for a 3-second search of the phone for songs. */
export function scanLibrary(): string[] {
  console.log("scanning the library");
  draw({ type: "wait", task: "scan", seconds: 3, megabytes: 0 });
  return ["Dawn", "Tides", "Pines"];
}

function coverOf(song: string): Option<string> {
  return Some(`${String(song).toLowerCase()}.jpg`);
}

function short(value: unknown): string {
  return String(value).slice(0, 100);
}

// Feeds the player above the output. Does nothing outside a lab.
function draw(event: object): void {
  const hook = Symbol.for("option-defaults.figure");
  Reflect.get(globalThis, hook)?.("player", event);
}
