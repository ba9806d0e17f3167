// Explained as: only-second-drop
import { None } from "option-defaults";

interface Connection {
  get(path: string): string;
}

export function makeClient(logIn: () => Connection) {
  const slot = None<Connection>();

  let retried = false;
  function request(path: string): string {
    const c = slot.getOrInsertWith(logIn);
    try {
      return c.get(path);
    } catch (e) {
      if (retried) throw e;
      retried = true;
      slot.take();
      return request(path);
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
