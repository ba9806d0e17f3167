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

/** A file's last line break would show as an empty line in the editor. */
export function asShown({ source, report }: RunCode): RunCode {
  return { source: source.trimEnd(), report };
}
