import type { RunCode } from "../../course/types.ts";

export type LabKind = "example" | "exercise" | "playground";

/** What the build hands to a lab's element, as JSON in the page. */
export interface LabData {
  id: string;
  kind: LabKind;
  code: RunCode;
  /** The text of an exercise's `check.ts`. */
  check?: string;
  figure?: string;
}
