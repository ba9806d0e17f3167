import { None } from "option-defaults";

interface Connection {
  get(path: string): string;
}

export function makeClient(logIn: () => Connection) {
  const slot = None<Connection>();

  function request(path: string): string {
    const connection = slot.getOrInsertWith(logIn);
    try {
      return connection.get(path);
    } catch {
      slot.take();
      return slot.getOrInsertWith(logIn).get(path);
    }
  }

  return { request };
}

// Try it. Each of these connections lasts for two requests.
const client = makeClient(() => {
  console.log("logging in");
  let requests = 0;
  return {
    get(path) {
      if (++requests > 2) throw new Error("dropped");
      return `page ${path}`;
    },
  };
});
for (const path of ["/a", "/b", "/c", "/d"]) {
  try {
    console.log(client.request(path));
  } catch {
    console.log(path, "failed");
  }
}
