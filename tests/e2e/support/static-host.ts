import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import sirv from "sirv";

/**
 * A file server that knows nothing of the site. Unless a test gives it `headers`, it forbids HTTP
 * caching, so whatever works once it is down came from the offline copy.
 */
export async function startStaticHost(directory: string) {
  const serveFile = sirv(directory, { dev: true, etag: true });
  const server = createServer((request, response) => {
    host.requested.push(request.url);
    response.setHeaders(new Map(Object.entries(host.headers(request))));
    if (host.drops(request)) request.socket.destroy();
    else if (host.lacks(request)) response.writeHead(404).end("Not found");
    else if (!host.stalls(request)) serveFile(request, response);
  });
  await once(server.listen(0, "localhost"), "listening");

  const host = {
    origin: `http://localhost:${server.address().port}`,
    requested: [] as string[],
    headers: (_request: IncomingMessage): object => ({ "Cache-Control": "no-store" }),
    /** Which requests are answered "not found". */
    lacks: (_request: IncomingMessage) => false,
    /** Which requests lose their connection. */
    drops: (_request: IncomingMessage) => false,
    /** Which requests are never answered. */
    stalls: (_request: IncomingMessage) => false,
    close: () => server.close().closeAllConnections(),
  };
  return host;
}
