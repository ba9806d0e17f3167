export interface Box {
  x: number;
  y: number;
  size: number;
}

export interface Picture {
  readonly path: string;
  /** In degrees, clockwise. 0 when it is loaded. */
  angle: number;
}

export const scene: { path: string; box: Box }[] = [
  { path: "house.png", box: { x: 8, y: 22, size: 42 } },
  { path: "tree.png", box: { x: 48, y: 18, size: 46 } },
  { path: "boat.png", box: { x: 108, y: 26, size: 38 } },
  { path: "tower.png", box: { x: 150, y: 16, size: 48 } },
];

/** The files that exist. Delete one, and loading it fails. */
export const disk = new Set(scene.map(({ path }) => path));

/** What `load` throws for a file that is not on the disk. */
export class MissingFile extends Error {}

/** Stands in for a slow read. Each call makes a new Picture. */
export function load(path: string): Picture {
  console.log(`loading ${path}`);
  const found = disk.has(path);
  tellFigure({ type: found ? "loaded" : "failed", path });
  if (!found) throw new MissingFile(`${path} is missing`);
  return { path, angle: 0 };
}

/** Clears the screen, and points the viewport at `left`. */
export function lookAt(left: number, width = 100) {
  tellFigure({ type: "frame", left, width, scene });
  return {
    shows: ({ x, size }: Box) => x < left + width && x + size > left,
    draw({ path, angle }: Picture, box: Box): void {
      console.log(`drawing ${path}${angle ? ` at ${angle}°` : ""}`);
      tellFigure({ type: "drawn", path, angle, box });
    },
  };
}

// Feeds the figure above the output. Does nothing outside a lab.
function tellFigure(event: object): void {
  const hook = Symbol.for("option-defaults.figure");
  Reflect.get(globalThis, hook)?.("layers", event);
}
