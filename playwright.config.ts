import { defineConfig } from "@playwright/test";
import { chromiumLaunchOptions } from "./scripts/browsers.ts";

const port = process.env.E2E_PORT ?? "4748";
const baseURL = `http://localhost:${port}`;

export default defineConfig({
  testDir: "tests/e2e",
  testMatch: "*.spec.ts",
  forbidOnly: Boolean(process.env.CI),
  retries: 0,
  workers: 2,
  reporter: "list",
  // Generous, because they only bound a failure: no test asserts how long something takes.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: { baseURL, launchOptions: chromiumLaunchOptions(), screenshot: "only-on-failure" },
  // Serves dist/ as it stands; `npm test` builds it first.
  webServer: { command: `node src/cli/main.ts --port ${port}`, url: baseURL },
});
