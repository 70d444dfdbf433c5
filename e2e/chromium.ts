import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

/** The same engine without a browser's windows, which a test starts in less time. */
export const HEADLESS_SHELL = 'chromium-headless-shell';

/** Chromium draws parts of its own window as web pages, and starts a process for them in each test. */
export const WITHOUT_OWN_PAGES =
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,' +
  'WebUIReloadButton,PreloadTopChromeWebUI,SpareRendererForSitePerProcess,' +
  // The option replaces Playwright's own, from which these come.
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,' +
  'HttpsFirstBalancedModeAutoEnable,LensOverlay,MediaRouter,PaintHolding,ThirdPartyStoragePartitioning,' +
  'OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch';

/** The first of these programs that is on PATH. */
export function onPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** From CHROMIUM_PATH or PATH. Undefined leaves it to Playwright's own download. */
export function chromiumPath(...preferred: string[]): string | undefined {
  return process.env.CHROMIUM_PATH || onPath(...preferred, ...NAMES);
}
