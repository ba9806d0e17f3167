import { existsSync, readFileSync } from "node:fs";
import { builtPages } from "./support/built-pages.ts";
import { expect, test } from "./support/test.ts";

const ORIGIN = "http://localhost";
const readPages = () => new Map(builtPages().map(({ route, html }) => [route, html()]));

test("every internal link leads to a page or a file, and every anchor exists", () => {
  const pages = readPages();
  const ids = new Map(
    [...pages].map(([route, html]) => [route, html.querySelectorAll("[id]").map(({ id }) => id)]),
  );

  function leadsSomewhere({ pathname, hash }: URL) {
    if (!pages.has(pathname)) return /\.\w+$/.test(pathname) && existsSync(`dist${pathname}`);
    const isShareLink = pathname === "/playground/" && hash.startsWith("#code/");
    return !hash || isShareLink || ids.get(pathname).includes(decodeURIComponent(hash.slice(1)));
  }

  const links = [...pages].flatMap(([route, html]) =>
    html
      .querySelectorAll("[href], [src]")
      .map((link) => new URL(link.getAttribute("href") ?? link.getAttribute("src"), ORIGIN + route))
      .filter((url) => url.origin === ORIGIN)
      .map((url) => ({ route, url })),
  );
  expect(links.length).toBeGreaterThan(pages.size);
  const broken = links.filter(({ url }) => !leadsSomewhere(url));
  expect(broken.map(({ route, url }) => `${route} → ${url.pathname}${url.hash}`)).toEqual([]);
});

test("no page shows Markdown that failed to become code or bold text", () => {
  for (const [route, html] of readPages()) {
    const main = html.querySelector("main");
    for (const code of main?.querySelectorAll("code, pre, samp, textarea, script, noscript") ?? [])
      code.remove();
    expect(main?.text.match(/.{0,30}(`|\*\*).{0,30}/g) ?? [], route).toEqual([]);
  }
});

test("every page has a policy, a social card and a description of its own", () => {
  const descriptions = new Set();
  for (const [route, html] of readPages()) {
    const meta = (selector) => html.querySelector(`meta[${selector}]`)?.getAttribute("content");
    const policy = meta('http-equiv="Content-Security-Policy"');
    expect(policy, route).toContain("default-src 'self'");
    expect(policy, route).not.toMatch(/script-src[^;]*unsafe-inline/);
    expect(existsSync(`dist${meta('property="og:image"')}`), route).toBe(true);

    const description = meta('name="description"');
    expect(description, route).toBeTruthy();
    expect(descriptions, route).not.toContain(description);
    descriptions.add(description);
  }
});

test("the licence notices cover the page, the workers, the sandbox and the font", () => {
  const notices = readFileSync("dist/licences.txt", "utf8").split(/\n=+\n\n/);
  for (const name of [
    "preact",
    "minisearch",
    "monaco-editor",
    "sucrase",
    "typescript",
    "node-inspect-extracted",
    "@fontsource-variable/fraunces",
  ]) {
    const notice = notices.find((text) => text.startsWith(`${name} `));
    expect(notice, name).toMatch(/copyright/i);
  }
});

test("Jekyll is turned off, by a file that the offline copy does not ask a host for", () => {
  expect(existsSync("dist/.nojekyll")).toBe(true);
  expect(readFileSync("dist/offline-files.json", "utf8")).not.toContain("nojekyll");
});
