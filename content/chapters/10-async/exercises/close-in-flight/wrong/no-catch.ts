// Breaks: nothing-to-close
// Mistake: When the connection that `close()` is waiting for fails to
// open, `close()` fails with the same error.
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
    const connection = await taken.unwrap();
    connection?.close();
  }

  return { get, close };
}
