import { test as base, expect } from "@playwright/test";
import { Lab } from "./lab.ts";

export { expect };

/** `test.use(TOUCH_DEVICE)`: labs keep the plain editor, so Monaco is never loaded. */
export const TOUCH_DEVICE = { hasTouch: true };
export const PHONE = { hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } };

interface Fixtures {
  /** The lab with this id on the test's page. */
  lab: (id: string) => Lab;
  /**
   * Every test fails on an uncaught error, a console error or a request to another host.
   * One that provokes such a problem names it: `allowProblems(/Failed to load resource/)`.
   */
  allowProblems: (pattern: RegExp) => void;
}

export const test = base.extend<Fixtures>({
  lab: ({ page }, use) => use((id) => new Lab(page, id)),

  allowProblems: [
    async ({ context }, use) => {
      const problems: string[] = [];
      const allowed: RegExp[] = [];
      context.on("weberror", (error) => problems.push(`Uncaught: ${error.error().message}`));
      context.on("console", (message) => {
        if (message.type() !== "error") return;
        problems.push(`Console error: ${message.text()} (${message.location().url})`);
      });
      context.on("request", (request) => {
        const { protocol, hostname, href } = new URL(request.url());
        const isRemote = protocol.startsWith("http") && hostname !== "localhost";
        if (isRemote) problems.push(`Request to another host: ${href}`);
      });

      await use((pattern) => void allowed.push(pattern));

      const unexpected = problems.filter((text) => !allowed.some((pattern) => pattern.test(text)));
      expect(unexpected, "problems in the page").toEqual([]);
    },
    { auto: true },
  ],
});
