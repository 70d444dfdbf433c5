import { wrap } from 'comlink';
import type { Language } from '../record/index.ts';
import { LANGUAGES } from '../record/index.ts';
import type { Host } from './host.ts';
import type { RecordService } from './worker/service.ts';

type SavePicker = (options: { suggestedName: string; id: string }) => Promise<FileSystemFileHandle>;

/** The address decides first, then the user's choice, then the browser. Slovak readers get Czech. */
function language(chosen: Language | undefined): Language {
  const asked = new URLSearchParams(location.search).get('lang');
  const browser = /^(cs|sk)\b/.test(navigator.language) ? 'cs' : 'en';
  return LANGUAGES.find((one) => one === asked) ?? chosen ?? browser;
}

function download(content: Blob, name: string): void {
  const link = document.createElement('a');
  // Without a type, a browser may add an extension of its own to the name.
  link.href = URL.createObjectURL(
    content.type ? content : content.slice(0, content.size, 'application/octet-stream'),
  );
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function nothingIfCancelled(error: unknown): undefined {
  if (error instanceof Error && error.name === 'AbortError') return undefined;
  throw error;
}

export function browserHost(): Host {
  const picker = (window as { showSaveFilePicker?: SavePicker }).showSaveFilePicker?.bind(window);
  return {
    database: 'listek',
    startWorker(onStopped) {
      const worker = new Worker(new URL('./worker/service.worker.ts', import.meta.url), { type: 'module' });
      worker.onerror = onStopped;
      return wrap<RecordService>(worker);
    },
    language,
    download,
    chooseTarget:
      picker && ((suggestedName) => picker({ suggestedName, id: 'records' }).catch(nothingIfCancelled)),
    // A page on plain http has no `navigator.storage`.
    persist: () => void navigator.storage?.persist?.().catch(() => false),
  };
}
