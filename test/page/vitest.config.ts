import { defineConfig } from "vitest/config";

// Apart from `npm test`, since it needs Chromium: `chromium` on the path, or the program that CHROMIUM names.
export default defineConfig({
  test: { include: ["test/page/*.browser.ts"], testTimeout: 120_000, hookTimeout: 120_000 },
});
