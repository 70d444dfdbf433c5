import type { StoreApi } from 'zustand/vanilla';
import { HeadingCache } from '../../authority/index.ts';
import type { Inspection, Inspector } from '../../inspect/index.ts';
import type { Flavour, Location, RecordState } from '../../record/index.ts';
import { faultMessage, flavourOf, sameRecord } from '../../record/index.ts';
import { checkSettings } from '../settings/settings.ts';
import type { OpenRecord, WorkspaceState } from '../state.ts';
import type { WorkerLink } from '../worker/link.ts';

const PAUSE_MILLISECONDS = 1000;
/** A key in a heading asks for suggestions and for a check of the heading, and the user waits for the former. */
const SUGGESTIONS_FIRST_MILLISECONDS = 50;

export function loadInspection(): Promise<typeof import('./inspection.ts')> {
  return import('./inspection.ts');
}

/** The state without the blank that follows the last word at the cursor; undefined if there is none. */
function withoutWordGap(state: RecordState, cursor: Location | undefined): RecordState | undefined {
  const { field: row = -1, subfield: at = -1 } = cursor ?? {};
  const field = state.record.fields[row];
  const subfield = field?.kind === 'data' ? field.subfields[at] : undefined;
  if (field?.kind !== 'data' || !subfield || !/\S $/.test(subfield.value)) return undefined;
  const subfields = field.subfields.with(at, { ...subfield, value: subfield.value.trimEnd() });
  const fields = state.record.fields.with(row, { ...field, subfields });
  return { ...state, record: { ...state.record, fields } };
}

/** Converts and checks the record on the screen on the page itself, so that all of it follows each key. */
export class PageInspector {
  readonly #store: StoreApi<WorkspaceState>;
  readonly #link: WorkerLink;
  #inspector: Inspector | undefined;
  #pause: ReturnType<typeof setTimeout> | undefined;

  constructor(store: StoreApi<WorkspaceState>, link: WorkerLink) {
    this.#store = store;
    this.#link = link;
  }

  /** The inspector, once a format has been asked for. */
  get ready(): Inspector | undefined {
    return this.#inspector;
  }

  /** The inspector, with the data for this record loaded. */
  readyFor(state: RecordState): Promise<Inspector> {
    return this.prepare(flavourOf(state));
  }

  async prepare(flavour: Flavour): Promise<Inspector> {
    const module = await loadInspection();
    const settings = checkSettings(this.#store.getState().settings);
    const ready = (this.#inspector ??= new module.Inspector(settings, this.#headingCache()));
    if (!ready.isReady(flavour)) {
      await ready.prepare(flavour);
      // Compiling a format and checking its first record are each long, so the page gets a turn between them.
      await new Promise((resume) => setTimeout(resume));
    }
    return ready === this.#inspector ? ready : this.prepare(flavour);
  }

  /** A state whose flavour's data has yet to arrive keeps the last inspection until then. */
  inspected(record: OpenRecord): OpenRecord {
    const { state, original } = record;
    if (!state) return record;
    const flavour = flavourOf(state);
    if (!this.#inspector?.isReady(flavour)) {
      queueMicrotask(() => void this.#inspectAgain());
      return record;
    }
    try {
      const inspector = this.#inspector;
      const inspect = (): Inspection => inspector.inspect(state, flavour, original);
      // A key never waits for the authorities: the record is checked again when they have answered.
      const inspection = inspector.headings?.meanwhile(inspect, () => void this.#inspectAgain()) ?? inspect();
      return { ...record, inspection };
    } catch (error) {
      // The edit itself must still be made and saved.
      this.#store.setState({ notice: { severity: 'error', messages: [faultMessage(error)] } });
      return record;
    }
  }

  /** After a key. The blank between two words is no stray one, so it is checked only if the typing stops there. */
  typedIn(record: OpenRecord): OpenRecord {
    clearTimeout(this.#pause);
    const { current: before, cursor } = this.#store.getState();
    const state = record.state && withoutWordGap(record.state, cursor);
    if (!state) return this.inspected(record);
    this.#pause = setTimeout(() => void this.#inspectAgain(), PAUSE_MILLISECONDS);
    if (before?.state && sameRecord(before.state.record, state.record)) return record;
    return { ...record, inspection: this.inspected({ ...record, state }).inspection };
  }

  /** After the profile, the rules or the overlays changed. */
  async restart(): Promise<void> {
    this.#inspector = undefined;
    await this.#inspectAgain();
  }

  /** After the loaded authorities changed. */
  async renewHeadings(): Promise<void> {
    this.#inspector = this.#inspector?.against(this.#headingCache());
    await this.#inspectAgain();
  }

  async #inspectAgain(): Promise<void> {
    const { state } = this.#store.getState().current ?? {};
    if (state) await this.readyFor(state);
    this.#store.setState(({ current }) => ({ current: current && this.inspected(current) }));
  }

  #headingCache(): HeadingCache | undefined {
    if (this.#store.getState().authorityFiles.length === 0) return undefined;
    return new HeadingCache({
      byIds: (ids) => this.#link.authorities.headings(ids),
      byKeys: async (keys) => {
        await new Promise((resume) => setTimeout(resume, SUGGESTIONS_FIRST_MILLISECONDS));
        return this.#link.authorities.headingsByKeys(keys);
      },
    });
  }
}
