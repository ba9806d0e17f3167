import type { Page } from "@playwright/test";

/**
 * Finds text that is meant for the eye and cannot be read: it is clipped away, cut off sideways,
 * covered, or too faint. Text for screen readers alone is excused only by the class `sr-only`.
 * Without `wholePage`, it looks only within a window's height of what is in sight.
 */
export function undrawnText(page: Page, { wholePage = true } = {}) {
  return page.evaluate(findUndrawnText, wholePage);
}

/** Runs in the page, so it uses nothing from outside itself. */
function findUndrawnText(wholePage) {
  /** Pixels that rounding may cost. */
  const SLACK = 2;
  const style = (element) => getComputedStyle(element);
  const lineage = (element) => (element ? [element, ...lineage(element.parentElement)] : []);

  const brush = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  const parsed = new Map();
  function rgba(colour) {
    if (!parsed.has(colour)) {
      brush.clearRect(0, 0, 1, 1);
      brush.fillStyle = colour;
      brush.fillRect(0, 0, 1, 1);
      const channels = [...brush.getImageData(0, 0, 1, 1).data];
      parsed.set(
        colour,
        channels.map((channel) => channel / 255),
      );
    }
    return parsed.get(colour);
  }

  function opacityOf(element) {
    return lineage(element).reduce((product, each) => product * style(each).opacity, 1);
  }

  function painted(under, colour, opacity) {
    const over = rgba(colour);
    return under.map((channel, index) => channel + (over[index] - channel) * over[3] * opacity);
  }

  function luminance(colour) {
    const [r, g, b] = colour.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
    return 0.2126 * r + 0.7152 * g + 0.0722 * b;
  }

  function rectsOf(node) {
    const range = document.createRange();
    if (node instanceof Element) range.selectNode(node);
    else {
      // Spaces at the end of a line may hang past its edge.
      range.setStart(node, node.data.search(/\S/));
      range.setEnd(node, node.data.trimEnd().length);
    }
    return [...range.getClientRects()].filter(({ width, height }) => width > 1 && height > 1);
  }

  /** Each text node, and each badge whose word is generated content, with the element that draws it. */
  function piecesOfText() {
    const root = document.querySelector(":modal, :popover-open") ?? document.body;
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    const pieces = [];
    for (let node; (node = walker.nextNode());)
      pieces.push({ node, element: node.parentElement, text: node.data.trim() });
    for (const element of root.querySelectorAll("[data-label]"))
      pieces.push({ node: element, element, text: element.dataset.label });
    return pieces.filter(({ element, text }) => {
      if (!text || element.closest(".sr-only, .sl-skip-link:not(:focus), textarea, noscript"))
        return false;
      const { top, bottom } = element.parentElement.getBoundingClientRect();
      if (!wholePage && (bottom < -innerHeight || top > 2 * innerHeight)) return false;
      if (style(element).visibility !== "visible") return false;
      return lineage(element)
        .find((each) => style(each).display !== "contents")
        .checkVisibility();
    });
  }

  /** The elements that clip this one, innermost first. */
  function clippersOf(element) {
    const clippers = [];
    let position = "static";
    for (const each of lineage(element)) {
      const { overflow, clipPath, display, position: own } = style(each);
      if (each === document.body || position === "fixed") break;
      if (position === "absolute" && own === "static") continue;
      position = own;
      const hasBox = !["inline", "contents"].includes(display);
      if (clipPath !== "none" || (hasBox && overflow !== "visible")) clippers.push(each);
    }
    return clippers;
  }

  function clipping({ node, element }) {
    let rects = rectsOf(node);
    if (rects.length === 0) return "has no size";
    const scrolls = (overflow) => overflow === "auto" || overflow === "scroll";
    const sticksOut = (from, to) =>
      rects.some(({ left, right }) => left < from - SLACK || right > to + SLACK);
    for (const clipper of clippersOf(element)) {
      const { overflowX, overflowY, clipPath } = style(clipper);
      const box = clipper.getBoundingClientRect();
      if (box.width <= SLACK || box.height <= SLACK || clipPath === "inset(50%)")
        return "is clipped to nothing";
      // Lines of code cannot always wrap, so they alone may scroll sideways.
      const isCode = element.closest("pre, [data-code], [data-editor]");
      if (isCode && scrolls(overflowX)) rects = [box];
      else if (overflowX !== "visible" && sticksOut(box.left, box.right))
        return "is cut off sideways";
      const middles = rects.map(({ top, bottom }) => (top + bottom) / 2);
      if (scrolls(overflowY)) rects = [box];
      else if (overflowY !== "visible" && middles.some((y) => y < box.top || y > box.bottom))
        return "is clipped above or below";
    }
    const width = document.documentElement.clientWidth;
    return sticksOut(-scrollX, width - scrollX) ? "runs out of the window" : undefined;
  }

  /** What lies over and under the middle of the text, if that is in sight now. */
  function layersAt({ node, element }) {
    const [rect] = rectsOf(node);
    const [x, y] = [rect.left + Math.min(rect.width / 2, 20), rect.top + rect.height / 2];
    const stack = document.elementsFromPoint(x, y);
    const index = stack.indexOf(lineage(element).find((it) => style(it).display !== "contents"));
    if (index < 0) return undefined;
    const hasTextHere = (child) =>
      child instanceof Text &&
      child.data.trim() &&
      rectsOf(child).some((it) => it.left < x && x < it.right && it.top < y && y < it.bottom);
    const covers = (other) =>
      !other.closest(".sr-only") &&
      opacityOf(other) > 0 &&
      (rgba(style(other).backgroundColor)[3] > 0.5 || [...other.childNodes].some(hasTextHere));
    return { cover: stack.slice(0, index).find(covers), under: stack.slice(index) };
  }

  /** Text under a bar is not lost, so long as scrolling can bring it out. */
  function layersInSight(piece) {
    let layers = layersAt(piece);
    for (const block of ["start", "center", "end"]) {
      if (layers && !layers.cover) break;
      piece.element.scrollIntoView({ block, inline: "start", behavior: "instant" });
      // That shows the start of a line of code, and the text may be at its far end.
      const beyond = rectsOf(piece.node)[0].left - innerWidth / 2;
      piece.element.closest(".codebox-port")?.scrollBy({ left: beyond, behavior: "instant" });
      layers = layersAt(piece) ?? layers;
    }
    return layers;
  }

  function faintness({ element }, under) {
    if (element.closest(':disabled, [aria-disabled="true"]')) return undefined;
    const { color, fill, fontSize, fontWeight } = style(element);
    const ground = under.reduceRight(
      (colour, layer) => painted(colour, style(layer).backgroundColor, opacityOf(layer)),
      painted([1, 1, 1], style(document.body).backgroundColor, 1),
    );
    const ink = painted(ground, element instanceof SVGElement ? fill : color, opacityOf(element));
    const lights = [ink, ground].map((colour) => luminance(colour) + 0.05);
    const ratio = Math.max(...lights) / Math.min(...lights);
    const isLarge = parseFloat(fontSize) >= (fontWeight >= 700 ? 18.66 : 24);
    return ratio < (isLarge ? 3 : 4.5) ? `has a contrast of ${ratio.toFixed(1)}` : undefined;
  }

  function nameOf(element) {
    const named = element.closest("[class]") ?? element;
    return [named.localName, ...named.classList].slice(0, 2).join(".");
  }

  function faultOf(piece) {
    const clipped = clipping(piece);
    if (clipped) return clipped;
    const layers = layersInSight(piece);
    if (!layers) return "cannot be scrolled into sight";
    return layers.cover ? `lies under ${nameOf(layers.cover)}` : faintness(piece, layers.under);
  }

  // Hit testing passes over whatever ignores the pointer, though that can still cover text.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync("* { pointer-events: auto !important }");
  document.adoptedStyleSheets = [sheet];
  const start = scrollY;
  const faults = piecesOfText().flatMap((piece) => {
    const fault = faultOf(piece);
    return fault ? `"${piece.text.slice(0, 50)}" in ${nameOf(piece.element)} ${fault}` : [];
  });
  document.adoptedStyleSheets = [];
  scrollTo(0, start);
  return faults;
}
