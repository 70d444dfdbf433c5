import { registerSW } from 'virtual:pwa-register';
import { setScreen } from '../screen.ts';
import { workspace } from '../workspace.ts';

const TAKE_OVER_MILLISECONDS = 3000;

/**
 * Reloads once the new release has taken over. The library that registers it would reload only a page that was
 * controlled from its start, which a first visit is not.
 */
async function switchRelease(): Promise<void> {
  const { waiting } = (await navigator.serviceWorker.getRegistration()) ?? {};
  await workspace.whenSaved();
  await new Promise((resolve) => {
    navigator.serviceWorker.addEventListener('controllerchange', resolve);
    setTimeout(resolve, waiting ? TAKE_OVER_MILLISECONDS : 0);
    waiting?.postMessage({ type: 'SKIP_WAITING' });
  });
  location.reload();
}

/** Stores the whole app in the browser. A new release waits until the user asks for it, or closes the app. */
export function workOffline(): void {
  registerSW({
    onNeedRefresh: () => setScreen({ update: () => void switchRelease() }),
    // Another tab's update must not reload this one.
    onNeedReload: () => undefined,
  });
}
