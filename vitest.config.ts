import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/{unit,content,install}/**/*.test.ts"],
    testTimeout: 120_000,
  },
});
