import type { Remote } from 'comlink';
import { readAll } from '../formats/index.ts';
import type { MarcRecord } from '../record/index.ts';
import { cellText, formatMessage } from '../record/index.ts';
import { book } from '../record/records.test-data.ts';
import { mrcOf } from '../record/samples.test-data.ts';
import type { Host, RecordStatus, Workspace, WorkspaceState } from './index.ts';
import { createWorkspace } from './index.ts';
import { RecordService } from './worker/service.ts';

let databases = 0;

/** The worker's service in this thread, answering in a later task and with copies, as a worker does. */
function inThread(isAlive: () => boolean): Remote<RecordService> {
  const service = new RecordService();
  const later = <Value>(value: Value): Promise<Value> =>
    new Promise((resolve) => setImmediate(() => isAlive() && resolve(value)));
  return new Proxy({} as Remote<RecordService>, {
    get:
      (_, name: keyof RecordService) =>
      async (...args: unknown[]) => {
        const [first] = args;
        const sent =
          typeof first === 'function'
            ? [(news: unknown) => void later(news).then(first as never)]
            : structuredClone(args);
        await later(undefined);
        return later(structuredClone(await Reflect.apply(service[name], service, sent)));
      },
  });
}

export function mrcFile(name: string, ...titles: string[]): File {
  return new File([mrcOf(titles.map((title) => book(`245 00 $a${title}`)))], name);
}

/** A browser profile with one tab, for a test that has imported `fake-indexeddb/auto`. */
export class TestBrowser {
  readonly database = `listek-${(databases += 1)}`;
  readonly downloads: { name: string; content: Blob }[] = [];
  readonly #host: Partial<Host>;
  #workspace: Workspace | undefined;

  constructor(host: Partial<Host> = {}) {
    this.#host = host;
  }

  static async with(...files: File[]): Promise<TestBrowser> {
    const browser = new TestBrowser();
    await browser.reload();
    await browser.open(...files);
    return browser;
  }

  get workspace(): Workspace {
    if (!this.#workspace) throw new Error('The page is not loaded.');
    return this.#workspace;
  }

  get state(): WorkspaceState {
    return this.workspace.store.getState();
  }

  get notice(): string | undefined {
    return this.state.notice?.messages.map((message) => formatMessage(message, 'en')).join(' ');
  }

  /** Loads the page anew, and resolves when it has restored. */
  async reload(): Promise<void> {
    await this.#workspace?.whenSaved();
    this.#workspace?.displace();
    const workspace: Workspace = createWorkspace({
      database: this.database,
      startWorker: () => inThread(() => this.#workspace === workspace),
      language: () => 'en',
      download: (content, name) => this.downloads.push({ name, content }),
      persist: () => undefined,
      ...this.#host,
    });
    this.#workspace = workspace;
    await workspace.start();
  }

  async open(...files: File[]): Promise<void> {
    await this.workspace.openFiles(files.map((file) => ({ file })));
    await this.workspace.ask().check();
  }

  /** Shows a row of the list. */
  async show(row: number): Promise<void> {
    const [id] = await this.workspace.ask().listedIds(row, row + 1);
    if (id === undefined) throw new Error(`The list has no row ${row}.`);
    await this.workspace.showRecord(id);
  }

  /** Gives the record on the screen another title. */
  retitle(title: string, typing?: string): void {
    const at = this.state.current?.state?.record.fields.findIndex(({ tag }) => tag === '245') ?? -1;
    const [field] = book(`245 00 $a${title}`).fields;
    if (field) this.workspace.edit([{ type: 'replaceField', at, field }], { typing });
  }

  async titles(): Promise<(string | undefined)[]> {
    await this.workspace.ask().check();
    return (await this.workspace.ask().rows(0, Infinity, ['title'])).map(({ cells }) => cells.title);
  }

  async statuses(): Promise<(RecordStatus | undefined)[]> {
    return (await this.workspace.ask().rows(0, Infinity, [])).map(({ status }) => status);
  }

  /** What the export button delivers, read back. */
  async exported(): Promise<MarcRecord[]> {
    const { length } = this.downloads;
    await this.workspace.exportRecords({ format: 'mrc' });
    const content = this.downloads[length]?.content;
    const entries = content ? await readAll(new Uint8Array(await content.arrayBuffer())) : [];
    return entries.flatMap(({ record }) => record ?? []);
  }

  async exportedTitles(): Promise<string[]> {
    return (await this.exported()).map((record) => cellText(record, 'marc21-bib', 'title'));
  }
}
