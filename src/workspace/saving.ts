import type { StorageFault } from './storage.ts';
import { saveValue, storageFault } from './storage.ts';
import { getState, setState } from './store.ts';

export function reportFault(fault: StorageFault | undefined): void {
  if (fault) setState({ storageFault: fault });
}

/** Every write to the browser's storage goes through here, so that its progress and failure are shown. */
export async function save<Result>(write: () => Promise<Result>): Promise<Result | undefined> {
  if (getState().displaced) return undefined;
  setState(({ pendingSaves }) => ({ pendingSaves: pendingSaves + 1 }));
  try {
    return await write();
  } catch (error) {
    reportFault(storageFault(error));
    return undefined;
  } finally {
    setState(({ pendingSaves }) => ({ pendingSaves: pendingSaves - 1 }));
  }
}

export function setUnexported(unexported: boolean): void {
  if (getState().unexported === unexported) return;
  setState({ unexported });
  void save(() => saveValue('unexported', unexported));
}
