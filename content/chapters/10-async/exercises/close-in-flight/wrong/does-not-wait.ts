// Breaks: close
// Mistake: The connection does get closed when it arrives, but
// `close()` finishes at once, without waiting for that.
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
    slot.take().map((opening) =>
      opening.then(
        (it) => it.close(),
        () => {},
      ),
    );
  }

  return { get, close };
}
