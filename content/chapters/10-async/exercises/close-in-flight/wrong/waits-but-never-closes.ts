// Breaks: close
// Mistake: `close()` waits for the connection to arrive, but never
// closes it.
import { None } from "option-defaults";

interface Connection {
  close(): void;
}

export function makeLink(open: () => Promise<Connection>) {
  const slot = None<Promise<Connection>>();

  function get(): Promise<Connection> {
    return slot.getOrInsertWith(() => {
      const mine = open();
      mine.catch(() => slot.takeIf((held) => held === mine));
      return mine;
    });
  }

  async function close(): Promise<void> {
    const taken = slot.take();
    if (taken.isNone()) return;
    await taken.unwrap().catch(() => undefined);
  }

  return { get, close };
}
