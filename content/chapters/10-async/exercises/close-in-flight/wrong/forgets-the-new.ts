// Breaks: new-connection
// Mistake: When its wait is over, `close()` also forgets any new
// connection that was started in the meantime. That connection is
// never closed.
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
    const connection = await taken.unwrap().catch(() => undefined);
    connection?.close();
    slot.take();
  }

  return { get, close };
}
