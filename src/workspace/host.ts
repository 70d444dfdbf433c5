import type { Remote } from 'comlink';
import type { Language } from '../record/index.ts';
import type { RecordService } from './worker/service.ts';

/** The file on the user's disk that a file of the workspace came from, or was saved to. */
export interface DiskFile {
  readonly handle: FileSystemFileHandle;
  /** When it was last written, as far as the workspace knows. */
  readonly modified?: number;
}

/** All that a workspace needs of its surroundings. Tests give it their own. */
export interface Host {
  /** The name of the IndexedDB database. */
  readonly database: string;
  startWorker(onStopped: () => void): Remote<RecordService>;
  /** The language to show, given the user's choice. */
  language(chosen: Language | undefined): Language;
  download(content: Blob, name: string): void;
  /** Asks where to save. Missing where the browser cannot write files; resolves to nothing when cancelled. */
  readonly chooseTarget?: (name: string) => Promise<FileSystemFileHandle | undefined>;
  /** Asks the browser not to evict the storage. */
  persist(): void;
}
