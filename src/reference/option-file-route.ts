import type { APIRoute } from "astro";
import { optionFile } from "./option-file.ts";

export const GET: APIRoute = () =>
  new Response(optionFile(), { headers: { "Content-Type": "text/plain; charset=utf-8" } });
