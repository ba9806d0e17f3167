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

/** Less than this is only padding. */
const HIDDEN_PX = 12;

const scrollersOf = (side: HTMLElement): Element[] => [
  ...side.querySelectorAll(".lab-result, .lab-help"),
];

function markCutShort(parts: Element[]): void {
  const cutShort = parts.filter(
    ({ scrollHeight, scrollTop, clientHeight }) =>
      scrollHeight - scrollTop - clientHeight > HIDDEN_PX,
  );
  for (const part of parts) part.toggleAttribute("data-more", cutShort.includes(part));
}

/** Measures every pane before it changes any, so that the page is laid out only once. */
export function shareHeights(sides: Iterable<HTMLElement>): void {
  const heights = [...sides].flatMap(heightsOf);
  markCutShort([...sides].flatMap(scrollersOf));
  for (const { holder, property, pixels } of heights)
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
  const parts = ".lab-caption, .lab-result, .lab-help, [data-results], [data-feedback]";
  for (const part of [side, ...side.querySelectorAll(parts)]) resizes.observe(part);
  for (const type of ["scroll", "toggle"])
    side.addEventListener(type, () => markCutShort(scrollersOf(side)), true);
}
