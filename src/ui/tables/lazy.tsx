import type { ReactElement } from 'react';
import { useLazy } from '../controls/useLazy.ts';

// The other dialogs are fetched ahead of need; these two only when they are opened.

const loadImport = (): Promise<typeof import('./TableImport.tsx')> => import('./TableImport.tsx');
const loadExport = (): Promise<typeof import('./TableExport.tsx')> => import('./TableExport.tsx');

export function LazyTableImport(): ReactElement {
  const loaded = useLazy(loadImport, true);
  return <>{loaded && <loaded.TableImport />}</>;
}

export function LazyTableExport(): ReactElement {
  const loaded = useLazy(loadExport, true);
  return <>{loaded && <loaded.TableExport />}</>;
}
