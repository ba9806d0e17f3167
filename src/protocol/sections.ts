/** The search, with every section in it. The build writes it at the site's root. */
export const SEARCH_FILE = "search.js";

/** What a section does for its subject. One that explains it is listed before one that mentions it. */
export type SectionKind = "explanation" | "reference" | "summary" | "exercise";

/** A part of a page, as the build hands it to the search. */
export interface Section {
  /** From the site's root: `/or/`. */
  route: string;
  pageTitle: string;
  /** Empty for the start of a page, as is `heading`. */
  anchor: string;
  heading: string;
  kind: SectionKind;
  /** Plain text, with code between backticks. */
  text: string;
  /** Other words for its subject, from the `search.yaml` beside the page. */
  phrases: string[];
}
