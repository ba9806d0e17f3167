import type { BrowserContext } from "@playwright/test";

/**
 * Chromium has no switch for popovers, and deleting their methods would leave the attributes at
 * work. So every file is served with the word misspelt: the site then asks for an attribute, a
 * selector and methods that this browser does not have, as it does of an old one.
 */
export function withoutPopovers(context: BrowserContext) {
  return context.route(/(\/|\.js|\.css)$/, async (route, request) => {
    const response = await route.fetch({ url: request.url().replace("popuver", "popover") });
    const body = (await response.text()).replace(/(pop)over/gi, "$1uver");
    await route.fulfill({ contentType: response.headers()["content-type"], body });
  });
}
