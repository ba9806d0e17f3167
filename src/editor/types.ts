import type { Mark, Slip, Span } from "../report/types.ts";

/** What Monaco waits for, so that a first result does not wait for Monaco. Neither rejects. */
export interface MonacoSchedule {
  /** Before it is fetched. */
  whenMonacoMayDownload(): Promise<void>;
  /** Before it is started. */
  whenMonacoMayStart(): Promise<void>;
}

export interface EditorCallbacks extends MonacoSchedule {
  /** The reader changed the text. Not called for `setText`. */
  onChange(text: string): void;
  /** The reader pressed Ctrl or Cmd with Enter. */
  onRun(): void;
  /** The reader pressed Ctrl or Cmd with S. */
  onSave(): void;
}

/** Code on the page that can show a trace. Offsets are into its text. */
export interface CodeView {
  /** Marks each fallback with its fate and notes each slip, until the text next changes. */
  setMarks(marks: readonly Mark[], slips?: readonly Slip[]): void;
  /** Highlights the code of one step; `undefined` clears it. */
  highlight(span: Span | undefined): void;
  /** Scrolls to the highlight: sideways, and with `vertically` the page too. */
  revealHighlight(vertically: boolean): void;
}

/** The plain editor or Monaco: a lab cannot tell which. */
export interface Editor extends CodeView {
  getText(): string;
  setText(text: string): void;
  /** Changes the text as the reader would have, in one step of the editor's own Undo. */
  edit(text: string): void;
  /** Flags the line that a failure names, until the text next changes. */
  setErrorLine(line: number | undefined): void;
  focus(): void;
}
