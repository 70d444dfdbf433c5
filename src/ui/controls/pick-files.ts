import type { PickedFile } from '../../workspace/index.ts';

type OpenPicker = (options: { multiple: boolean; id: string }) => Promise<FileSystemFileHandle[]>;

export function withHandles(handles: readonly FileSystemFileHandle[]): Promise<PickedFile[]> {
  return Promise.all(handles.map(async (handle) => ({ file: await handle.getFile(), handle })));
}

function pickByInput(): Promise<PickedFile[]> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
    input.onchange = (): void => resolve([...(input.files ?? [])].map((file) => ({ file })));
    input.oncancel = (): void => resolve([]);
    input.click();
  });
}

/**
 * Opens the browser's file chooser, and resolves to no files when it is cancelled. The chooser that also gives
 * the right to save is missing in some browsers, and refused in a frame, by a policy or under remote control.
 */
export async function pickFiles(): Promise<PickedFile[]> {
  const picker = (window as { showOpenFilePicker?: OpenPicker }).showOpenFilePicker?.bind(window);
  try {
    return picker ? await withHandles(await picker({ multiple: true, id: 'records' })) : await pickByInput();
  } catch (error) {
    return error instanceof Error && /user aborted/i.test(error.message) ? [] : pickByInput();
  }
}

/** To be called during the drop, as the browser closes its data when the event ends. */
export function droppedFiles({ items, files }: DataTransfer): Promise<PickedFile[]> {
  type Item = DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> };
  const asked = ([...items] as Item[])
    .filter(({ kind }) => kind === 'file')
    .map((item) => item.getAsFileSystemHandle?.());
  return Promise.all(
    [...files].map(async (file, at) => {
      const handle = await asked[at]?.catch(() => undefined);
      return { file, handle: handle?.kind === 'file' ? (handle as FileSystemFileHandle) : undefined };
    }),
  );
}
