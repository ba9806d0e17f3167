import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

const BYTES_PER_MS = 1_600_000 / 8 / 1000;
const ROUND_TRIP_MS = 150;
const PACKET_BYTES = 4096;

/**
 * Puts a 1.6 Mbit/s, 150 ms link in front of a local server, and gives the address through it.
 * Chromium's own throttling is set for each page, and can miss what workers fetch.
 */
export async function behindSlowLink(address: string, onRequest = (_path: string) => {}) {
  const target = new URL(address);
  // All connections share the one link, a packet at a time.
  let freeAt = 0;
  const transmit = (bytes: number) => {
    // Up to 2 ms of credit, or the lateness of timers would slow the link further.
    freeAt = Math.max(freeAt, performance.now() - 2) + bytes / BYTES_PER_MS;
    return sleep(Math.max(0, freeAt - performance.now()));
  };

  const proxy = createServer({ noDelay: true }, async (browser) => {
    const server = connect(Number(target.port), target.hostname);
    browser.on("data", (request) => {
      onRequest(String(request).split(" ")[1]);
      setTimeout(() => server.write(request), ROUND_TRIP_MS);
    });
    browser.on("close", () => server.destroy()).on("error", () => server.destroy());
    try {
      for await (const chunk of server) {
        for (let at = 0; at < chunk.length && !browser.destroyed; at += PACKET_BYTES) {
          const packet = chunk.subarray(at, at + PACKET_BYTES);
          await transmit(packet.length);
          browser.write(packet);
        }
      }
    } catch {
      // The page was closed in the middle of a download.
    }
    browser.end();
  });
  await once(proxy.listen(0, "localhost").unref(), "listening");
  return `http://localhost:${proxy.address().port}/`;
}
