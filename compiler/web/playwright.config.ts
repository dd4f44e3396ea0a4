import { defineConfig } from "@playwright/test";
import { chromiumPath } from "./tests/programs";

export default defineConfig({
  testDir: "tests",
  reporter: "list",
  forbidOnly: true,
  workers: 1,
  timeout: 240_000,
  expect: { timeout: 30_000 },
  use: {
    offline: true,
    actionTimeout: 60_000,
    viewport: { width: 1360, height: 860 },
    launchOptions: { executablePath: chromiumPath() },
  },
});
