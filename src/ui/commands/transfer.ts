import { droppedFiles, withHandles } from '../controls/pick-files.ts';
import { getScreen, openDialog, setScreen } from '../screen.ts';
import { getState, workspace } from '../workspace.ts';

// The ways in which records arrive: pasted, dropped, or handed over by the operating system.

interface LaunchQueue {
  setConsumer(consume: (launch: { files: readonly FileSystemFileHandle[] }) => void): void;
}

/** Reads the clipboard at once, as it closes when the event ends. */
export async function clipboardText(data: DataTransfer): Promise<string> {
  const [plain, html] = [data.getData('text/plain'), data.getData('text/html')];
  return html ? (await import('./listening/pasted-html.ts')).textFromClipboard(plain, html) : plain;
}

/** The files of a paste or a drop. Beside the text of copied cells, a spreadsheet puts a picture of them. */
export function filesIn(data: DataTransfer): File[] {
  const hasText = data.getData('text/plain').trim() !== '';
  return [...data.files].filter(({ type }) => !(hasText && type.startsWith('image/')));
}

/** Text that is no record goes to the paste area, to be corrected there. */
export async function openPasted(text: string): Promise<void> {
  if (!text.trim() || (await workspace.openText(text))) return;
  if (getState().current && getState().rejectedPaste) openDialog('paste');
}

function isTextInput({ target }: Event): boolean {
  return target instanceof Element && target.matches('textarea, input:not([type=checkbox]), .text-view');
}

function receive(event: Event, data: DataTransfer | null): void {
  if (!data || event.defaultPrevented || getState().displaced) return;
  const files = filesIn(data);
  if (files.length === 0 && (isTextInput(event) || getScreen().dialog)) return;
  event.preventDefault();
  if (files.length === 0) return void clipboardText(data).then(openPasted);
  if (event.type === 'drop') void droppedFiles(data).then(workspace.openFiles);
  else void workspace.openFiles(files.map((file) => ({ file })));
}

export function listenForRecords(): void {
  let leaving: number | undefined;
  addEventListener('paste', (event) => receive(event, event.clipboardData));
  addEventListener('drop', (event) => receive(event, event.dataTransfer));
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setScreen({ dropping: true });
    // No event tells for certain that a drag has left the window.
    clearTimeout(leaving);
    leaving = window.setTimeout(() => setScreen({ dropping: false }), 400);
  });
  (window as { launchQueue?: LaunchQueue }).launchQueue?.setConsumer(({ files }) => {
    if (files.length > 0) void withHandles(files).then(workspace.openFiles);
  });
}
