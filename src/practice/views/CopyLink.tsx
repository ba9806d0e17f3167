import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { HASH_PREFIX } from "../seeds.ts";

export function CopyLink({ seed }: { seed: number }): JSX.Element {
  const [message, setMessage] = useState("");

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(new URL(HASH_PREFIX + seed, location.href).href);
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
