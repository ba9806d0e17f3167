import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { hashOf, type QuestionId } from "../ids.ts";

export function CopyLink({ id }: { id: QuestionId }): JSX.Element {
  const [message, setMessage] = useState("");

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(new URL(hashOf(id), location.href).href);
      setMessage("Copied.");
    } catch {
      setMessage("Copy it from the address bar.");
    }
  }

  return (
    <span class="practice-share">
      <span role="status">{message}</span>
      <button type="button" class="od-button quiet" onClick={copy}>
        Copy link
      </button>
    </span>
  );
}
