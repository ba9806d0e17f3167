import type { MiddlewareHandler } from "astro";
import { FRAME_SCRIPT } from "../sandbox/frame-page.ts";
import { href } from "../page/href.ts";
import { finishPage } from "./finish-page.ts";

export const onRequest: MiddlewareHandler = async (_context, next) => {
  const response = await next();
  if (!response.headers.get("content-type")?.startsWith("text/html")) return response;
  const html = finishPage(await response.text(), {
    base: href("/"),
    // The development server adds scripts of its own after this, which a policy would block.
    frameScripts: import.meta.env.DEV ? undefined : [FRAME_SCRIPT],
  });
  return new Response(html, response);
};
