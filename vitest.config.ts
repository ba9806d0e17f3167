import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/{unit,content,install}/**/*.test.ts"],
    testTimeout: 120_000,
    // The default leaves a core idle, which on two cores doubles the wait.
    maxWorkers: "100%",
  },
});
