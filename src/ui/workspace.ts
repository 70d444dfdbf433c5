import { useStore } from 'zustand';
import type { WorkspaceState } from '../workspace/index.ts';
import { browserHost, createWorkspace } from '../workspace/index.ts';

/** The workspace that this page shows. */
export const workspace = createWorkspace(browserHost());

export const { getState } = workspace.store;

export function useWorkspace<Part>(select: (state: WorkspaceState) => Part): Part {
  return useStore(workspace.store, select);
}

/** True unless there is nothing to show but the welcome page. */
export function isWorking({ current, files, started }: WorkspaceState): boolean {
  return (
    current !== undefined || (started && (files.length > 1 || files.some(({ kind }) => kind === 'opened')))
  );
}

/** The list is hidden while it would show nothing but the record on the screen. */
export function hasList({ current, files, overview }: WorkspaceState): boolean {
  return (
    overview.total > 1 ||
    files.length > 1 ||
    overview.files.some(({ fault, records }) => fault || (records === 0 && !current))
  );
}
