// Breaks: new-connection
// Mistake: If the old connection fails to open, the link also forgets
// any new connection that was started while `close()` was waiting.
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
    const connection = await taken.unwrap().catch(() => {
      slot.take();
    });
    connection?.close();
  }

  return { get, close };
}
