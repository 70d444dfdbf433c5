import { getState, workspace } from '../workspace.ts';

/** A record takes a moment to save and needs no question; this many take longer. */
const MANY_RECORDS = 5000;

/** Has the browser ask before the page is left with work that is neither stored nor exported. */
export function guardUnsaved(): void {
  addEventListener('beforeunload', (event) => {
    const { storageFault, overview, files } = getState();
    const isUnexported = overview.files.some(({ unexported }) => unexported > 0);
    const isLong =
      files.some(({ borrowed }) => borrowed) || overview.files.some(({ records }) => records > MANY_RECORDS);
    if ((storageFault && isUnexported) || (workspace.saving.getState() && isLong)) event.preventDefault();
  });
}
