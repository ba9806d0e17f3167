import { type HTMLElement, parse, TextNode } from "node-html-parser";
import { UNTRANSLATED } from "../page/untranslated.ts";
import { OUTCOMES } from "../protocol/methods.ts";
import { timingClass } from "../protocol/mentions.ts";
import { keepCodeUnbroken } from "./inline-code.ts";
import { contentSecurityPolicy } from "./policy.ts";

interface Options {
  /** With both slashes: `/` or `/course/`. */
  base: string;
  /** Scripts that run under the page's policy without being in its HTML. Absent: no policy. */
  frameScripts?: string[];
}

const CONTENT = ".sl-markdown-content";

function addBase(page: HTMLElement, base: string): void {
  for (const link of page.querySelectorAll(`${CONTENT} a[href^="/"]`)) {
    const target = link.getAttribute("href") ?? "";
    // Under the base /rust/, a link to /rust/ means that chapter, and still needs the base.
    const hasBase = target.startsWith(base) && /^[^#?]/.test(target.slice(base.length));
    if (!hasBase && !target.startsWith("//")) link.setAttribute("href", base + target.slice(1));
  }
}

function colourMethods(page: HTMLElement): void {
  for (const code of page.querySelectorAll(`${CONTENT} code:not([class])`)) {
    const colour = timingClass(code.text);
    if (colour && !code.closest(".od-plain")) code.classList.add(colour);
  }
}

/** A fate in bold becomes the badge that the labs show. */
function badgeFates(page: HTMLElement): void {
  for (const word of page.querySelectorAll(`${CONTENT} strong:not([class])`)) {
    const fate = OUTCOMES.find((name) => name === word.text);
    if (fate) word.setAttribute("class", "od-fate").setAttribute("data-mark", fate);
  }
}

/** A table that scrolls sideways on a phone must be reachable by keyboard. */
function focusTables(page: HTMLElement): void {
  for (const table of page.querySelectorAll(`${CONTENT} table`)) {
    if (!table.closest(".not-content")) table.setAttribute("tabindex", "0");
  }
}

/** A method's name in a title or a link: `orElse`, or the `or` of "or: the first available". */
const BARE_NAME = /\b(?:orElse|getOrInsert\w*|unwrapOr\w*)\b|(?<=^\s*)or(?=:)/g;

function keepFromTranslators(page: HTMLElement): void {
  for (const element of page.querySelectorAll(UNTRANSLATED))
    element.setAttribute("translate", "no");
  for (const element of page.querySelectorAll("body *")) {
    const isNamed = (node: unknown): node is TextNode =>
      node instanceof TextNode && node.rawText.search(BARE_NAME) >= 0;
    const texts = element.childNodes.filter(isNamed);
    if (
      texts.length === 0 ||
      element.closest('[translate="no"], script, style, textarea, option, svg')
    )
      continue;
    // In one span, so that a flex container still has one item.
    for (const text of texts)
      text.rawText = `<span>${text.rawText.replace(BARE_NAME, '<span translate="no">$&</span>')}</span>`;
  }
}

/**
 * Reader modes judge an element by words in its class. They drop what is "supplemental", and keep
 * a "fallback-image" though it is hidden from screen readers, as the code under a textarea is.
 */
function guideReaderModes(page: HTMLElement): void {
  const spoilersAndControls =
    ".predict-answer, .lab-help, .lab-caption, .lab-tabs, .codebox-keys, .trace";
  for (const element of page.querySelectorAll(spoilersAndControls))
    element.classList.add("supplemental");
  for (const code of page.querySelectorAll("[data-editor] pre"))
    code.classList.add("fallback-image");
}

function addPolicy(page: HTMLElement, frameScripts: string[]): void {
  const scripts = page.querySelectorAll('script:not([src], [type$="json"])');
  const policy = contentSecurityPolicy([...scripts.map(({ rawText }) => rawText), ...frameScripts]);
  const meta = `<meta http-equiv="Content-Security-Policy" content="${policy}">`;
  page.querySelector("meta[charset]")?.insertAdjacentHTML("afterend", meta);
}

/** Works on finished HTML, so that MDX, lesson Markdown and TSDoc are all treated alike. */
export function finishPage(html: string, { base, frameScripts }: Options): string {
  // By default a <noscript> is kept as text too, and its markup would be taken for words.
  const blockTextElements = { script: true, style: true, pre: true };
  const page = parse(html, { comment: true, blockTextElements });
  // Starlight starts dark, which is what a reader without JavaScript would keep.
  page.querySelector("html")?.setAttribute("data-theme", "light");
  addBase(page, base);
  colourMethods(page);
  keepCodeUnbroken(page);
  badgeFates(page);
  focusTables(page);
  keepFromTranslators(page);
  guideReaderModes(page);
  if (frameScripts) addPolicy(page, frameScripts);
  return page.toString();
}
