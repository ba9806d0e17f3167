import type { Stop } from "../../course/contents.ts";
import { packReport, unpackReport } from "../../report/shipped.ts";
import type { TracedCode } from "../../report/types.ts";
import type { LabKind } from "../state/state.ts";

/** What the build hands to a lab's element, as JSON in the page. */
export interface LabData {
  id: string;
  kind: LabKind;
  code: TracedCode;
  /** How many hints an exercise has. */
  hints?: number;
  figure?: string;
  /** What follows an exercise in its chapter, for a pass to lead to. */
  onward?: Stop[];
  /** The playground's starting programs, which unlike other links may run unasked. */
  programs?: string[];
}

/** A file's last line break would show as an empty line in the editor. */
export function asShown({ source, report }: TracedCode): TracedCode {
  return { source: source.trimEnd(), report };
}

export function packLabData(data: LabData): object {
  return { ...data, code: { ...data.code, report: packReport(data.code.report) } };
}

export function readLabData(json: string): LabData {
  const data = JSON.parse(json);
  return { ...data, code: { ...data.code, report: unpackReport(data.code.report) } };
}
