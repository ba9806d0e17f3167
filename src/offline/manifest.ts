// What the build tells the browser about a deployment.

export const MANIFEST_FILE = "offline-files.json";
export const WORKER_FILE = "service-worker.js";
/** The name of the `<meta>` by which a page knows its deployment. */
export const DEPLOYMENT_META = "deployment";

export interface SiteFile {
  /** From the site's root, as a browser asks for it: `or/`, not `or/index.html`. */
  path: string;
  /** SHA-256 of the content, in base64. */
  hash: string;
  bytes: number;
  gzippedBytes: number;
}

export interface Manifest {
  deployment: string;
  files: SiteFile[];
}

export function totalOf(files: SiteFile[], size: "bytes" | "gzippedBytes"): number {
  return files.reduce((sum, file) => sum + file[size], 0);
}

export function isPage(path: string): boolean {
  return path === "" || path.endsWith("/") || path.endsWith(".html");
}

export async function fetchManifest(root: string, signal?: AbortSignal): Promise<Manifest> {
  const response = await fetch(root + MANIFEST_FILE, { cache: "no-cache", signal });
  if (!response.ok) throw new Error(`The list of files is missing (${response.status}).`);
  return (await response.json()) as Manifest;
}
