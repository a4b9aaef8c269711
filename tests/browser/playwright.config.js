import { chromiumLaunchOptions, defineConfig } from "../../scripts/lib/browsers.js";

export default defineConfig({
  outputDir: "../../target/browser-tests",
  forbidOnly: Boolean(process.env.CI),
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    viewport: { width: 1366, height: 768 },
    actionTimeout: 20_000,
    screenshot: "only-on-failure",
    launchOptions: chromiumLaunchOptions(),
  },
});
