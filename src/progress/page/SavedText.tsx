import type { JSX } from "preact";
import { useState } from "preact/hooks";

interface Props {
  summary: string;
  /** Names the text for a screen reader. */
  label: string;
  text: string;
}

/** Text to read or copy. It enters the page only when opened, since it may be very long. */
export function SavedText({ summary, label, text }: Props): JSX.Element {
  const [open, setOpen] = useState(false);
  const rows = Math.min(text.split("\n", 14).length + 1, 14);
  return (
    <details class="progress-saved-text" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{summary}</summary>
      {open && <textarea readOnly wrap="off" rows={rows} aria-label={label} value={text} />}
    </details>
  );
}
