/** A path from the site's root (`/or-else/`), as it is served under the base path. */
export function href(path: string): string {
  return import.meta.env.BASE_URL.replace(/\/$/, "") + path;
}
