import type { JSX } from "preact";
import type { Fate, Report } from "../report/types.ts";
import { Artwork } from "./layers/Artwork.tsx";
import { sceneOf, type Layer, type Scene, type Status } from "./layers/scene.ts";

const WORLD = { width: 200, height: 72, ground: 64, margin: 3 };

/** Each status borrows the badge of the fate that it resembles. */
const BADGES: Record<Status, { mark: Fate; word: string; detail: string }> = {
  drawn: { mark: "used", word: "loaded", detail: "drawn" },
  edited: { mark: "used", word: "edited", detail: "drawn" },
  kept: { mark: "unused", word: "loaded", detail: "drawn earlier" },
  wasted: { mark: "wasted", word: "loaded", detail: "never drawn" },
  failed: { mark: "threw", word: "failed", detail: "not drawn" },
  culled: { mark: "skipped", word: "culled", detail: "never loaded" },
  missed: { mark: "unused", word: "in view", detail: "never loaded" },
};

function Placed({ layer: { name, box, status, angle } }: { layer: Layer }): JSX.Element | null {
  if (!box) return null;
  return (
    <g
      class="layers-placed"
      data-status={status}
      transform={`translate(${box.x} ${box.y}) scale(${box.size / 20})`}
    >
      <g transform={`rotate(${angle % 360} 10 20)`}>
        <Artwork name={name} />
      </g>
      {status === "failed" && <path class="layers-cross" d="M7.5 5.5l5 5m0-5l-5 5" />}
    </g>
  );
}

function Drawing({ viewport: { left, width }, layers }: Scene): JSX.Element {
  const boxes = layers.flatMap(({ box }) => box ?? []);
  const from = Math.min(0, left, ...boxes.map(({ x }) => x));
  const to = Math.max(WORLD.width, left + width, ...boxes.map(({ x, size }) => x + size));
  const frame = { x: left, y: 4, width, height: WORLD.height - 6, rx: 2 };
  return (
    <svg
      viewBox={`${from - WORLD.margin} 0 ${to - from + 2 * WORLD.margin} ${WORLD.height}`}
      role="img"
      aria-label="The scene and its viewport. The list that follows describes each layer."
    >
      <rect class="layers-screen" {...frame} />
      <path class="layers-ground" d={`M${from} ${WORLD.ground}H${to}`} />
      {layers.map((layer) => (
        <Placed layer={layer} />
      ))}
      <rect class="layers-viewport" {...frame} />
    </svg>
  );
}

function Entry({ layer: { name, status, angle, loads } }: { layer: Layer }): JSX.Element {
  const { mark, word, detail } = BADGES[status];
  const turned = status === "edited" ? ` at ${angle}°` : "";
  return (
    <li>
      <b>{name}</b>{" "}
      <span class="od-fate" data-mark={mark}>
        {word}
      </span>{" "}
      <span>{`${detail}${turned}${loads > 1 ? `, ${loads} loads` : ""}`}</span>
    </li>
  );
}

/** The last frame that the fake canvas drew, and what became of each layer. */
export default function Layers({ report }: { report: Report }): JSX.Element {
  const scene = sceneOf(report);
  if (!scene) {
    return <p class="output-note">No frame to draw: that takes a call to lookAt with a number.</p>;
  }
  const { viewport, layers, hiddenLayers } = scene;
  return (
    <figure class="layers" data-figure="layers">
      <figcaption>{`Viewport from ${viewport.left} to ${viewport.left + viewport.width}`}</figcaption>
      <Drawing {...scene} />
      <ul>
        {layers.map((layer) => (
          <Entry layer={layer} />
        ))}
      </ul>
      {hiddenLayers > 0 && <p class="output-note">{`Layers not shown: ${hiddenLayers}.`}</p>}
    </figure>
  );
}
