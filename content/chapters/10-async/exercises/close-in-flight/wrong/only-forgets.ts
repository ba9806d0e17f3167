// Breaks: close
// Mistake: `close()` makes the link forget its connection, but never
// waits for the connection and never closes it.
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
    slot.take();
  }

  return { get, close };
}
