import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer, type Server, type ServerResponse } from "node:http";
import { join } from "node:path";
import compression from "@polka/compression";
import sirv from "sirv";

export interface ServeOptions {
  /** A folder written by `npm run build`. */
  directory: string;
  host: string;
  /** 0 takes any free port. */
  port: number;
}

export interface RunningSite {
  /** The landing page's address, with the sub-path the site was built for. */
  url: string;
  close(): Promise<void>;
}

/** Serves a built site as a static host would: compressed, at its sub-path, with its 404 page. */
export async function serveSite({ directory, host, port }: ServeOptions): Promise<RunningSite> {
  const base = basePathOf(directory);
  // For a client that takes no Brotli, or a file that the build made none of.
  const compress = compression({ level: 6 });
  // `dev` looks at the disk on each request, so a rebuild needs no restart.
  const options = { dev: true, etag: true, brotli: true, setHeaders };
  const serveFile = sirv(directory, options);

  const server = createServer((request, response) => {
    const target = request.url ?? "/";
    const notFound = (): void => sendNotFound(directory, response);
    if (target.startsWith(base)) {
      request.url = target.slice(base.length - 1);
      // Nothing here needs ranges, and a range of a file cannot be compressed on the way out.
      delete request.headers.range;
      compress(request, response, () => serveFile(request, response, notFound));
    } else if (target === "/" || `${target}/` === base) {
      response.writeHead(302, { Location: base }).end();
    } else {
      notFound();
    }
  });
  // "localhost" may resolve to ::1 alone, which would shut out 127.0.0.1. Clients try both.
  await once(server.listen(port, host === "localhost" ? "127.0.0.1" : host), "listening");

  return {
    url: `${originOf(server, host)}${base}`,
    async close(): Promise<void> {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}

/** The sub-path is fixed when the site is built, and shows in the address of every asset. */
function basePathOf(directory: string): string {
  const landingPage = join(directory, "index.html");
  if (!existsSync(landingPage)) {
    throw new Error(`There is no built site in ${directory}. Run "npm run build" first.`);
  }
  return /="(\/(?:[^"]*\/)?)_astro\//.exec(readFileSync(landingPage, "utf8"))?.[1] ?? "/";
}

function setHeaders(response: ServerResponse, pathname: string): void {
  if (pathname.startsWith("/_astro/")) {
    response.setHeader("Cache-Control", "public, max-age=31536000, immutable");
  }
  // By its extension alone, /option.ts would be sent as a video.
  if (pathname.endsWith(".ts")) response.setHeader("Content-Type", "text/plain; charset=utf-8");
}

function sendNotFound(directory: string, response: ServerResponse): void {
  const page = join(directory, "404.html");
  response.writeHead(404, { "Content-Type": "text/html; charset=utf-8" });
  response.end(existsSync(page) ? readFileSync(page) : "Not found");
}

function originOf(server: Server, host: string): string {
  const { port } = server.address() as { port: number };
  const listensEverywhere = host === "0.0.0.0" || host === "::";
  const name = listensEverywhere ? "localhost" : host.includes(":") ? `[${host}]` : host;
  return `http://${name}:${port}`;
}
