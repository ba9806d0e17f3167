import { href } from "../../page/href.ts";
import { reportMissingFile } from "../../page/missing-file.ts";
import { methodNamed } from "../../protocol/mentions.ts";

interface Section {
  title: string;
  url: string;
  /** HTML: the page's text, escaped by Pagefind, with matches in `<mark>`. */
  excerpt: string;
  locations: number[];
}

interface Page {
  url: string;
  excerpt: string;
  meta: { title: string };
  sub_results: Section[];
}

interface Pagefind {
  options(options: { baseUrl: string; excerptLength: number }): Promise<void>;
  search(query: string): Promise<{ results: { data(): Promise<Page> }[] }>;
}

export type Hit = Omit<Section, "locations">;

const MAX_HITS = 10;

let loading: Promise<Pagefind> | undefined;
let failures = 0;

async function load(): Promise<Pagefind> {
  // A browser remembers a failed import, so a retry needs an address of its own.
  const url = href("/pagefind/pagefind.js") + (failures ? `?retry=${failures}` : "");
  const pagefind = (await import(/* @vite-ignore */ url)) as Pagefind;
  await pagefind.options({ baseUrl: href("/"), excerptLength: 22 });
  return pagefind;
}

/** The section with the most matches stands for its page. */
function hitOf({ meta, sub_results: sections }: Page): Hit {
  const best = sections.reduce((a, b) => (b.locations.length > a.locations.length ? b : a));
  return { ...best, title: [...new Set([meta.title, best.title])].join(" · ") };
}

/** The best pages for a query, in which a method may have its Rust spelling. */
export async function findPages(query: string): Promise<Hit[]> {
  try {
    const pagefind = await (loading ??= load());
    const terms = query.replace(/\w+_\w+/g, (word) => methodNamed(word) ?? word);
    const { results } = await pagefind.search(terms);
    const pages = await Promise.all(results.slice(0, MAX_HITS).map((result) => result.data()));
    // A method's own chapter leads, and opens at its start.
    const own = pages.find(({ meta }) => meta.title.startsWith(`${methodNamed(query)}:`));
    const others = pages.filter((page) => page !== own).map(hitOf);
    return own ? [{ ...own, title: own.meta.title }, ...others] : others;
  } catch (error) {
    loading = undefined;
    failures += 1;
    reportMissingFile();
    throw error;
  }
}
