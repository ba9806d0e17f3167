import type { JSX } from "preact";

interface Artwork {
  background: string;
  /** Colours and their outlines in a square of 40, from the back to the front. */
  shapes: [fill: string, outline: string][];
}

const disc = (x: number, y: number, radius: number): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

const ARTWORK = new Map<string, Artwork>([
  [
    "dawn.jpg",
    {
      background: "#f08a5d",
      shapes: [
        ["#f6ad6b", disc(20, 24, 17)],
        ["#ffe3a3", disc(20, 24, 10)],
        ["#a8456b", "M0 27q9-7 20 0t20-3v16H0z"],
        ["#55285c", "M0 35q12-7 23-2t17-1v8H0z"],
      ],
    },
  ],
  [
    "tides.jpg",
    {
      background: "#1d3f72",
      shapes: [
        ["#f4efd8", disc(28, 11, 5)],
        ["#2677a8", "M0 22q5-4 10 0t10 0 10 0 10 0v18H0z"],
        ["#45b0c4", "M0 28q5 4 10 0t10 0 10 0 10 0v12H0z"],
        ["#bfeae4", "M0 36q5-4 10 0t10 0 10 0 10 0v4H0z"],
      ],
    },
  ],
  [
    "pines.jpg",
    {
      background: "#a9d3a4",
      shapes: [
        ["#fbf6d5", disc(10, 10, 4.5)],
        ["#4f9a6e", "M-2 40l10-22 10 22zM24 40l10-25 10 25z"],
        ["#1c5245", "M21 7l7 14h-3l7 11h-4l5 8H9l5-8h-4l7-11h-3z"],
      ],
    },
  ],
  [
    "album.jpg",
    {
      background: "#e9b63c",
      shapes: [
        ["#2a2233", disc(20, 20, 16)],
        ["#43384f", disc(20, 20, 12)],
        ["#2a2233", disc(20, 20, 11)],
        ["#e2574c", disc(20, 20, 6)],
        ["#fbf1d5", disc(20, 20, 1.2)],
      ],
    },
  ],
]);

const ANY_OTHER: Artwork = {
  background: "#7566b8",
  shapes: [["#f1ecff", `M16 12l14-3v17h-2V14l-10 2v13h-2z${disc(14, 29, 4)}${disc(26, 26, 4)}`]],
};

const artworkOf = (file: string): Artwork => ARTWORK.get(file) ?? ANY_OTHER;

/** The colour that a cover lends to the screen around it. */
export function tintOf(file: string | undefined): string | undefined {
  return file === undefined ? undefined : artworkOf(file).background;
}

export function Cover({ file }: { file: string | undefined }): JSX.Element {
  if (file === undefined) {
    return (
      <svg class="player-cover" viewBox="0 0 40 40" role="img" aria-label="No cover" data-missing>
        <path d="M15 15l10 10m0-10L15 25" />
      </svg>
    );
  }
  const { background, shapes } = artworkOf(file);
  return (
    <svg class="player-cover" viewBox="0 0 40 40" role="img" aria-label={`Cover: ${file}`}>
      <path fill={background} d="M0 0h40v40H0z" />
      {shapes.map(([fill, outline]) => (
        <path fill={fill} d={outline} />
      ))}
    </svg>
  );
}
