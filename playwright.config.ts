import { defineConfig } from '@playwright/test';
import { HEADLESS_SHELL, WITHOUT_OWN_PAGES, chromiumPath } from './e2e/chromium.ts';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  globalSetup: './e2e/server.ts',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1366, height: 768 },
    locale: 'en-GB',
    // Storing the whole app for offline use is slow, and only one test needs it.
    serviceWorkers: 'block',
    permissions: ['clipboard-read', 'clipboard-write'],
    launchOptions: { executablePath: chromiumPath(HEADLESS_SHELL), args: [WITHOUT_OWN_PAGES] },
  },
});
