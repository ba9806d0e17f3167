import { HTMLElement, type Node, parse, TextNode } from "node-html-parser";
import type { Section, SectionKind } from "../../protocol/sections.ts";

/** Controls, listings and spoilers. The attribute is the one that Starlight's own components use. */
const NOT_TEXT =
  "[data-pagefind-ignore], script, style, svg, .sr-only, .codebox, .diagram > :not(figcaption)";

/** Elements that may stand in the middle of a word. */
const INLINE = ["A", "B", "EM", "I", "SPAN", "STRONG"];

function textOf(node: Node): string {
  if (!(node instanceof HTMLElement)) return node instanceof TextNode ? node.text : "";
  if (node.tagName === "CODE") return `\`${node.text}\``;
  // Of what a Rust program printed, only the errors' first lines say what the section is about.
  if (node.tagName === "PRE")
    return node
      .querySelectorAll(".error")
      .map((line) => ` ${line.text.trim()}. `)
      .join("");
  const text = node.childNodes.map(textOf).join("");
  return INLINE.includes(node.tagName) ? text : ` ${text} `;
}

function tidy(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

function kindOf(route: string, anchor: string): SectionKind {
  if (route === "/cheat-sheet/" || anchor === "recap") return "summary";
  if (anchor === "exercises") return "exercise";
  return route === "/reference/" ? "reference" : "explanation";
}

/** Splits a built page at its headings. Its start, before any heading, is a section too. */
export function pageSections(route: string, html: string): Section[] {
  const page = parse(html, { blockTextElements: { script: true, style: true } });
  const pageTitle = tidy(page.querySelector("h1")?.text ?? "");
  const description = page.querySelector('meta[name="description"]')?.getAttribute("content");
  const content = page.querySelector(".sl-markdown-content");
  if (!content) throw new Error(`${route} has no text to search.`);
  for (const element of content.querySelectorAll(NOT_TEXT)) element.remove();

  const sections: Section[] = [];
  function begin(anchor: string, heading: string, kind = kindOf(route, anchor)): Section {
    const section = { route, pageTitle, anchor, heading, kind, text: "", phrases: [] };
    sections.push(section);
    return section;
  }

  let current = begin("", "");
  current.text = `${description ?? ""} `;

  function read(node: Node): void {
    if (node instanceof HTMLElement && node.matches('[data-kind="exercise"]')) {
      const heading = node.querySelector("h3");
      heading?.remove();
      begin(node.id, `Exercise: ${tidy(heading?.text ?? "")}`, "exercise").text = textOf(node);
    } else if (node instanceof HTMLElement && node.matches("h2[id], h3[id]")) {
      current = begin(node.id, tidy(node.text));
    } else if (node instanceof HTMLElement && node.querySelector("h2, h3")) {
      node.childNodes.forEach(read);
    } else {
      current.text += textOf(node);
    }
  }
  content.childNodes.forEach(read);

  return sections.map((section) => ({ ...section, text: tidy(section.text) }));
}
