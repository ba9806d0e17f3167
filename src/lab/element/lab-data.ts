import type { TracedCode } from "../../report/types.ts";
import type { LabKind } from "../state/state.ts";

/** What the build hands to a lab's element, as JSON in the page. */
export interface LabData {
  id: string;
  kind: LabKind;
  code: TracedCode;
  /** The text of an exercise's `check.ts`. */
  check?: string;
  /** How many hints an exercise has. */
  hints?: number;
  figure?: string;
}

/** A file's last line break would show as an empty line in the editor. */
export function asShown({ source, report }: TracedCode): TracedCode {
  return { source: source.trimEnd(), report };
}
