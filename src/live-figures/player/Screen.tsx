import type { JSX } from "preact";
import { Cover, tintOf } from "./Cover.tsx";
import type { Queue, Session, Volume } from "./session.ts";

/** The spinner stops by itself, however long the run kept the listener waiting. */
const LONGEST_SPIN_SECONDS = 4;

function VolumeBar({ volume }: { volume: Volume }): JSX.Element {
  if (typeof volume === "string") {
    return <p class="player-volume" data-invalid>{`Not a usable volume: ${volume}`}</p>;
  }
  const level = Math.min(100, Math.max(0, volume));
  return (
    <p class="player-volume">
      <svg viewBox="0 0 20 16" aria-hidden="true">
        <path fill="currentColor" d="M1 6h3l4-3.5v11L4 10H1z" />
        <path d={level === 0 ? "M12 5.5l5 5m0-5l-5 5" : "M11.5 5.5q2 2.5 0 5M14.5 3q4 5 0 10"} />
      </svg>
      <i class="player-level" style={{ "--level": `${level}%` }} />
      <b>{volume === 0 ? "Muted" : `Volume ${volume}`}</b>
    </p>
  );
}

function UpNext({ queue: { first, length } }: { queue: Queue }): JSX.Element {
  return (
    <p class="player-queue">
      <small>Up next</small> {length === 0 && <span data-empty>The queue is empty</span>}
      {first.map((song) => (
        <>
          <span>
            <bdi>{song}</bdi>
          </span>{" "}
        </>
      ))}
      {length > first.length && `and ${length - first.length} more`}
    </p>
  );
}

/** The player as the run left it. */
export function Screen({ session }: { session: Session }): JSX.Element {
  const { playing, startDelay, volume, message, queue } = session;
  const spin = Math.min(startDelay, LONGEST_SPIN_SECONDS);
  return (
    <div class="player-screen" style={{ "--tint": tintOf(playing?.cover) }}>
      {message && (
        <p class="player-message">
          <bdi>{message}</bdi>
        </p>
      )}
      <div class="player-art">
        <Cover file={playing?.cover} />
        {spin > 0 && (
          // A new key for each run plays the wait again.
          <span key={session} class="player-loading" style={{ "--seconds": spin }}>
            <i class="player-spinner" />
          </span>
        )}
      </div>
      <div class="player-now">
        <p>
          <small>{playing ? "Now playing" : "Nothing is playing"}</small>{" "}
          <bdi class="player-song">{playing?.song}</bdi>
        </p>
        {volume !== undefined && <VolumeBar volume={volume} />}
        {queue && <UpNext queue={queue} />}
      </div>
    </div>
  );
}
