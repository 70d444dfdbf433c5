import { chromium } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { App } from '../app.ts';
import { chromiumPath } from '../chromium.ts';

export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly peer?: string;
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

/** A first visit in a new profile on disk, as a private window would keep stored files in memory. */
export async function visiting<Result>(measure: (app: App) => Promise<Result>): Promise<Result> {
  const profile = mkdtempSync(join(tmpdir(), 'listek-profile-'));
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: chromiumPath(),
    viewport: { width: 1366, height: 768 },
    locale: 'en-GB',
    serviceWorkers: 'block',
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  try {
    context.setDefaultTimeout(900_000);
    const app = new App(await context.newPage());
    await app.visit();
    return await measure(app);
  } finally {
    await context.close();
    rmSync(profile, { recursive: true });
  }
}
