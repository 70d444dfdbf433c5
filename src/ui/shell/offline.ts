import { registerSW } from 'virtual:pwa-register';
import { setScreen } from '../screen.ts';

/** Stores the whole app in the browser. A new release waits until the user asks for it, or closes the app. */
export function workOffline(): void {
  let asked = false;
  const update = registerSW({
    onNeedRefresh: () =>
      setScreen({
        update() {
          asked = true;
          void update();
        },
      }),
    // Another tab's update must not reload this one.
    onNeedReload: () => asked && location.reload(),
  });
}
