import { find } from "../../page/dom.ts";

// The heights of a lab's pane that its stylesheet cannot know.

interface Height {
  holder: HTMLElement;
  property: string;
  pixels: number;
}

function heightsOf(side: HTMLElement): Height[] {
  const { top, height } = side.getBoundingClientRect();
  const lastOfBar = side.querySelector(".lab-caption:has(.lab-notice)");
  const bar = (lastOfBar ?? find(side, ".lab-actions")).getBoundingClientRect();
  const results = find(side, "[data-results]");
  const output = results.querySelector("[data-output]")?.getBoundingClientRect();
  return [
    { holder: side, property: "--pane-height", pixels: height },
    { holder: side, property: "--pane-buttons", pixels: Math.max(0, bar.bottom - top) },
    { holder: results, property: "--output-height", pixels: output?.height ?? 0 },
  ];
}

/** Measures every pane before it changes any, so that the page is laid out only once. */
export function shareHeights(sides: Iterable<HTMLElement>): void {
  for (const { holder, property, pixels } of [...sides].flatMap(heightsOf))
    holder.style.setProperty(property, `${pixels}px`);
}

let resizes: ResizeObserver | undefined;

/** Keeps a pane's heights up to date from now on. */
export function followHeights(side: HTMLElement): void {
  resizes ??= new ResizeObserver((entries) =>
    shareHeights(
      new Set(entries.flatMap(({ target }) => target.closest<HTMLElement>(".lab-side") ?? [])),
    ),
  );
  for (const part of [side, find(side, ".lab-caption"), find(side, "[data-results]")])
    resizes.observe(part);
}
