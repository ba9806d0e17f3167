// Breaks: new-connection
// Mistake: The link keeps the old connection for as long as `close()`
// is waiting. A `get()` in that time is handed a connection that is
// about to be closed.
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
    if (slot.isNone()) return;
    const connection = await slot.unwrap().catch(() => undefined);
    connection?.close();
    slot.take();
  }

  return { get, close };
}
