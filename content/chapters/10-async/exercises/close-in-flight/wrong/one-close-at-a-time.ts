// Breaks: close-again
// Mistake: While one `close()` is waiting, another `close()` does
// nothing, so a new connection stays in use.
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

  let closing = false;

  async function close(): Promise<void> {
    if (closing || slot.isNone()) {
      return;
    }
    closing = true;
    const conn = await slot
      .take()
      .unwrap()
      .catch(() => null);
    if (conn !== null) {
      conn.close();
    }
    closing = false;
  }

  return { get, close };
}
