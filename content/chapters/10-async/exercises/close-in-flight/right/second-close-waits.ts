import { None } from "option-defaults";

interface Connection {
  close(): void;
}

export function makeLink(open: () => Promise<Connection>) {
  const slot = None<Promise<Connection>>();
  let closing: Promise<void> | undefined;

  function get(): Promise<Connection> {
    return slot.getOrInsertWith(() => {
      const mine = open();
      mine.catch(() => slot.takeIf((held) => held === mine));
      return mine;
    });
  }

  async function close(): Promise<void> {
    for (const opening of slot.take()) {
      closing = opening.then(
        (connection) => connection.close(),
        () => {},
      );
    }
    await closing;
  }

  return { get, close };
}
