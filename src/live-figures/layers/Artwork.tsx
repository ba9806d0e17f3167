import type { JSX } from "preact";

/** Each picture fills a square of 20, as paths for the styles `wall`, `roof`, `leaf` and `sea`. */
const ARTWORK = new Map<string, Record<string, string>>([
  [
    "house.png",
    {
      wall: "M3 10h14v10H3zM13.5 3.5h2v5h-2z",
      roof: "M1 10.5l9-8.5 9 8.5zM5.5 20v-6.5h3.5V20z",
      sea: "M11.5 13h3.5v3.5h-3.5z",
    },
  ],
  [
    "tree.png",
    {
      roof: "M8.8 20l.4-7h1.6l.4 7z",
      leaf: "M6 14a3.8 3.8 0 0 1-1.3-7.3 5.3 5.3 0 0 1 10.6 0A3.8 3.8 0 0 1 14 14z",
    },
  ],
  [
    "boat.png",
    {
      wall: "M10.5 1v14M10.5 2l7 11h-7zM9 5v8H3.5z",
      roof: "M2 15h16l-3 4H5z",
      sea: "M0 20v-1.5q1.7-1.4 3.3 0t3.4 0 3.3 0 3.3 0 3.4 0 3.3 0V20z",
    },
  ],
  [
    "tower.png",
    {
      wall: "M6.5 20L8 7h4l1.5 13z",
      roof: "M7.5 4L10 1l2.5 3zM7.6 10.5h4.8l.3 2.5H7.3zM7 15.5h6l.3 2.5H6.7zM7 6.5h6v1H7z",
      sea: "M8.3 4h3.4v2.5H8.3z",
    },
  ],
]);

const UNKNOWN = { wall: "M1 3h18v16H1z", leaf: "M1 19l6-9 4 5 3-3 5 7z" };

export function Artwork({ name }: { name: string }): JSX.Element {
  return (
    <>
      {Object.entries(ARTWORK.get(name) ?? UNKNOWN).map(([paint, outline]) => (
        <path class={`layers-${paint}`} d={outline} />
      ))}
    </>
  );
}
