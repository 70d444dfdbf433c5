import type { RecordEntry, TableReader } from '../../formats/index.ts';
import { isTableFormat, readBatches } from '../../formats/index.ts';
import type { Message } from '../../record/index.ts';
import { InputError, defineMessages } from '../../record/index.ts';
import type { Options } from '../arguments/index.ts';
import { EXIT, outputFormat } from '../arguments/index.ts';
import type { Input, Origin, Write } from '../streams/index.ts';
import { Outputs, PipeClosed, Terminal, findInputs, inFile } from '../streams/index.ts';
import { growNursery } from './v8-tuning.ts';

const messages = defineMessages({
  empty: { en: 'The input holds no record.', cs: 'Vstup neobsahuje žádný záznam.' },
  noTable: {
    en: '--columns had no effect, as no table was read or written. Add --to csv or --to xlsx.',
    cs: 'Volba --columns se neuplatnila, protože se žádná tabulka nečetla ani nezapisovala. Přidejte --to csv nebo --to xlsx.',
  },
  nothing: { en: 'No record could be read.', cs: 'Nepodařilo se načíst žádný záznam.' },
});

export interface InputBatch {
  readonly input: Origin;
  readonly entries: readonly RecordEntry[];
}

/** One pass of a command over its inputs. */
export class Run {
  readonly options: Options;
  readonly inputs: readonly Input[];
  readonly terminal: Terminal;
  readonly #outputs: Outputs;
  /** Made at the first input that is a table. */
  #tableReader: Promise<TableReader> | undefined;
  /** Readable or not. */
  records = 0;
  hasReadable = false;
  hasFaults = false;

  constructor(files: readonly string[], options: Options) {
    this.options = options;
    this.inputs = findInputs(files);
    this.terminal = new Terminal(process.stderr, options.lang, options.quiet);
    this.#outputs = new Outputs([
      ...this.inputs,
      ...findInputs(
        [...(options.overlay ?? []), ...(options.authorities ?? [])].concat(options.recipeFile ?? []),
      ),
    ]);
  }

  /** Standard output unless named. */
  open(name?: string): Write {
    const write = this.#outputs.open(name);
    return (data) => {
      if (name === undefined && process.stdout.isTTY) this.terminal.clear();
      return write(data);
    };
  }

  /** An input that holds no record is named, and the others are still read. */
  async *batches(): AsyncGenerator<InputBatch> {
    const { from, encoding } = this.options;
    for (const input of this.inputs) {
      const before = this.records;
      let origin: Origin = input;
      let isRefused = false;
      const onRefused = (reason: Message, member?: string): void => {
        this.terminal.complain(inFile(input.origin(member).name, reason));
        this.hasFaults = isRefused = true;
      };
      try {
        for await (const entries of readBatches(input.chunks(), {
          ...(isTableFormat(from) ? { isTable: true } : { format: from }),
          tables: (...table) => this.#readTable(...table),
          encoding,
          onRefused,
          packedBytes: input.size,
        })) {
          if (entries[0]?.number === 1) origin = input.origin(entries[0].member);
          this.records += entries.length;
          this.hasReadable ||= entries.some(({ record }) => record);
          yield { input: origin, entries };
          growNursery();
          this.terminal.progress(this.records, this.#share());
        }
        if (this.records === before && !isRefused) throw new InputError(messages.empty());
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        onRefused(error.reason);
      }
    }
  }

  /** Does the work, keeps its files if it read anything, and gives the exit code. */
  async complete(work: () => Promise<void>, sumUp: () => void): Promise<number> {
    try {
      await work();
      if (!this.hasReadable) throw new InputError(messages.nothing());
      this.#outputs.commit();
      const { columns } = this.options;
      if (columns && !this.#tableReader && !isTableFormat(outputFormat(this.options)))
        this.terminal.complain(messages.noTable());
      sumUp();
    } catch (error) {
      if (!(error instanceof PipeClosed)) throw error;
    } finally {
      this.terminal.clear();
      this.#outputs.discard();
    }
    return this.hasFaults ? EXIT.faults : EXIT.done;
  }

  async *#readTable(...table: Parameters<TableReader>): ReturnType<TableReader> {
    this.#tableReader ??= import('./tables.ts').then(({ tableReaderFor }) =>
      tableReaderFor(this.options, this.terminal),
    );
    yield* (await this.#tableReader)(...table);
  }

  #share(): number | undefined {
    const size = this.inputs.reduce((sum, input) => sum + (input.size ?? NaN), 0);
    return size > 0 ? this.inputs.reduce((sum, input) => sum + input.bytesRead, 0) / size : undefined;
  }
}
