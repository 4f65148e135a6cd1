import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    maxWorkers: "100%",
    silent: "passed-only",
    // Tests drive whole machines and real browsers. The limits only catch a hang: no test measures time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
