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
  }

  return { get, close };
}

// Try it.
const link = makeLink(async () => {
  await new Promise((resolve) => setTimeout(resolve, 10));
  console.log("opened");
  return { close: () => console.log("closed") };
});
link.get();
await link.close().catch((error) => console.log(String(error)));
console.log("close() has finished");
