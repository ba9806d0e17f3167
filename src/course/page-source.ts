import {
  mdxToMdast,
  type MdastNode,
  type MdxJsxFlowElement,
  type MdxJsxTextElement,
} from "satteri";
import { parse as parseYaml } from "yaml";

// Reads a page with the parser that Astro builds it with, so both see the same components.

const COMPONENTS = ["Example", "Exercise", "Predict", "Compare", "Try"] as const;

/** A lesson component, as a page places it. */
export interface Placement {
  component: (typeof COMPONENTS)[number];
  name: string;
  title?: string;
  fails: boolean;
}

export interface PageSource {
  frontmatter: Record<string, unknown>;
  placements: Placement[];
  /** For each placement, how many second-level headings come before it. */
  sectionsBefore: number[];
}

function descendants(node: MdastNode): MdastNode[] {
  return "children" in node ? node.children.flatMap((child) => [child, ...descendants(child)]) : [];
}

function placementOf(element: MdxJsxFlowElement | MdxJsxTextElement, path: string): Placement[] {
  const component = COMPONENTS.find((name) => name === element.name);
  if (!component) return [];
  const attribute = (wanted: string): { value?: unknown } | undefined =>
    element.attributes.find((it) => it.type === "mdxJsxAttribute" && it.name === wanted);
  const [name, fails] = [attribute("name")?.value, attribute("fails")];
  if (typeof name !== "string" || fails?.value)
    throw new Error(
      `${path}: write <${component} name="…" /> with a quoted name, and \`fails\` bare.`,
    );
  const title = attribute("title")?.value;
  return [
    { component, name, fails: fails !== undefined, ...(typeof title === "string" && { title }) },
  ];
}

/** `path` only names the page in an error. */
export function parsePage(mdx: string, path: string): PageSource {
  let nodes: MdastNode[];
  let frontmatter: PageSource["frontmatter"] | null;
  try {
    nodes = descendants(mdxToMdast(mdx));
    frontmatter = parseYaml(nodes.find((node) => node.type === "yaml")?.value ?? "");
  } catch (cause) {
    throw new Error(`${path} cannot be read: ${(cause as Error).message}`, { cause });
  }
  const page: PageSource = { frontmatter: frontmatter ?? {}, placements: [], sectionsBefore: [] };
  let sections = 0;
  for (const node of nodes) {
    if (node.type === "heading" && node.depth === 2) sections++;
    if (node.type !== "mdxJsxFlowElement" && node.type !== "mdxJsxTextElement") continue;
    for (const placement of placementOf(node, path)) {
      page.placements.push(placement);
      page.sectionsBefore.push(sections);
    }
  }
  return page;
}
