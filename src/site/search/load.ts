import { href } from "../../page/href.ts";
import { reportMissingFile } from "../../page/missing-file.ts";
import { SEARCH_FILE } from "../../protocol/sections.ts";
import type { Search } from "./ranking.ts";

let loading: Promise<Search> | undefined;
let failures = 0;

async function fetchSearch(): Promise<Search> {
  // A browser remembers a failed import, so a retry needs an address of its own.
  const url = href(`/${SEARCH_FILE}`) + (failures ? `?retry=${failures}` : "");
  const { search } = (await import(/* @vite-ignore */ url)) as { search: Search };
  return search;
}

/** Fetches the search once. After a failure, the next call tries again. */
export function loadSearch(): Promise<Search> {
  return (loading ??= fetchSearch().catch((error: unknown) => {
    loading = undefined;
    failures += 1;
    reportMissingFile();
    throw error;
  }));
}
