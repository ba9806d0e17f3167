import type { JSX } from "preact";
import { Cover } from "./Cover.tsx";
import type { Play, Session, Wait } from "./session.ts";

function Song({ play: { song, cover, volume } }: { play: Play }): JSX.Element {
  return (
    <li data-moment="play">
      <Cover file={cover} /> <bdi>{song}</bdi>{" "}
      {volume !== undefined && <small>{`volume ${volume}`}</small>}
    </li>
  );
}

function Spinner({ wait: { task, seconds } }: { wait: Wait }): JSX.Element {
  return (
    <li data-moment="wait">
      <span class="player-wait">
        <i class="player-spinner" />
        <b>{`${seconds} s`}</b>
      </span>{" "}
      <small>{task}</small>
    </li>
  );
}

function costOf({ seconds, megabytes }: Session): string {
  return `Waited ${seconds} s${megabytes > 0 ? `, used ${megabytes} MB` : ""}`;
}

/** Each song and each wait, in order. */
export function History({ session }: { session: Session }): JSX.Element {
  const { moments, hiddenMoments } = session;
  return (
    <div class="player-history">
      <p>
        <span>What the listener saw</span> {session.seconds > 0 && <b>{costOf(session)}</b>}
      </p>
      <ol>
        {moments.map((it) => (it.type === "play" ? <Song play={it} /> : <Spinner wait={it} />))}
      </ol>
      {hiddenMoments > 0 && <p>{`And ${hiddenMoments} more.`}</p>}
    </div>
  );
}
