import { defineConfig } from "vitest/config";

// No test is timed. The limit only has to outlast a test that starts the command many times on a slow machine.
export default defineConfig({
  test: { maxWorkers: "100%", include: ["test/**/*.test.ts"], testTimeout: 120_000, hookTimeout: 120_000 },
});
