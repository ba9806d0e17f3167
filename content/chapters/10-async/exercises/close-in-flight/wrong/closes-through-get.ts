// Breaks: nothing-to-close
// Mistake: Whenever there is no connection, `close()` opens one just
// to close it. And if a connection fails to open, `close()` fails
// with the same error.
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
    const connection = get();
    slot.take();
    (await connection).close();
  }

  return { get, close };
}
