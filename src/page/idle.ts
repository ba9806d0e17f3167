/** For this long after the load event, other threads are still drawing the first screen. */
const DRAWING_MS = 250;

let settled: Promise<unknown> | undefined;

/** Resolves when the page has loaded and has nothing else to do. */
export async function whenIdle(): Promise<void> {
  await (settled ??= new Promise((resolve) => {
    const wait = (): void => void setTimeout(resolve, DRAWING_MS);
    if (document.readyState === "complete") wait();
    else addEventListener("load", wait);
  }));
  // eslint-disable-next-line compat/compat -- Safari gets a plain timer
  await new Promise((resolve) => (window.requestIdleCallback ?? setTimeout)(resolve));
}

/** How long a reader who touches nothing must stay, to count as reading. */
const STAY_MS = 2_500;

let reading: Promise<unknown> | undefined;

/** Resolves at the first sign that someone is reading the page, and not passing through. */
export function whenRead(): Promise<unknown> {
  return (reading ??= new Promise((resolve) => {
    for (const type of ["scroll", "pointermove", "pointerdown", "keydown"])
      addEventListener(type, resolve, { once: true, passive: true });
    setTimeout(resolve, STAY_MS);
  }));
}

/** Whether the reader has asked that nothing be fetched on a guess. */
export function savesData(): boolean {
  const { connection } = navigator as { connection?: { saveData?: boolean } };
  return connection?.saveData === true || matchMedia("(prefers-reduced-data: reduce)").matches;
}

/** Calls back each time that an element comes within a window's height of being seen. */
export function onNearing(element: Element, listener: () => void): void {
  new IntersectionObserver(
    (entries) => entries.some(({ isIntersecting }) => isIntersecting) && listener(),
    { rootMargin: "100% 0px" },
  ).observe(element);
}
