import { Inspector } from '../inspect/index.ts';
import type { Finding, Flavour, MarcRecord, RecordState } from '../record/index.ts';
import {
  InputError,
  applyEdits,
  defineMessages,
  flavourOf,
  marc21Flavour,
  sameRecord,
  settle,
} from '../record/index.ts';
import type { Trial, TrialRunner } from './expression.ts';
import { passTrials } from './expression.ts';
import { atPlace, placed } from './fault.ts';
import { checkRecipe } from './reading.ts';
import type { Recipe, Restriction } from './recipe.ts';
import type { CompiledStep, Effect, Gate, Subject } from './steps/index.ts';
import { compileGate, compileStep, usesSigla, withSigla } from './steps/index.ts';

const messages = defineMessages({
  noSigla: {
    en: 'It needs your library’s sigla. Give it in the settings, or by --sigla on the command line.',
    cs: 'Je potřeba sigla vaší knihovny. Zadejte ji v nastavení, v příkazovém řádku volbou --sigla.',
  },
});

const NOBODYS_SIGLA = 'AAA000';

export interface RecipeContext {
  /** Its settings and authorities are those of fixes and conversions. */
  readonly inspector: Inspector;
  readonly sigla?: string;
  /** Without it, a regular expression that runs away cannot be stopped. */
  readonly runTrial?: TrialRunner;
  /** The records go straight to the form, so an added field offers its empty subfields, the sigla among them. */
  readonly offers?: boolean;
}

export interface RecipeResult {
  readonly state: RecordState;
  /** What was fixed, and what a conversion reported. */
  readonly findings: readonly Finding[];
}

/** A record on its way through the steps. */
class Work implements Subject {
  readonly start: RecordState;
  readonly inspector: Inspector;
  /** With its drafts: the empty subfields that a form offers. Steps neither see nor change those. */
  #draft: MarcRecord;
  record: MarcRecord;
  /** What the cataloguer decided about the record, until a conversion outdates it. */
  #decided: Omit<RecordState, 'record'>;
  findings: readonly Finding[] = [];
  #flavour: Flavour | undefined;
  readonly #mayGetDrafts: boolean;

  constructor(start: RecordState, inspector: Inspector, mayGetDrafts: boolean) {
    this.start = this.#decided = start;
    this.#draft = start.record;
    this.inspector = inspector;
    this.record = settle(start.record).record;
    this.#mayGetDrafts = mayGetDrafts;
  }

  /** That of the record as it came, whatever fields the steps delete, until one converts it. */
  get flavour(): Flavour {
    return (this.#flavour ??= flavourOf(this.start));
  }

  get accepted(): RecordState['accepted'] {
    return this.#decided.accepted;
  }

  /** Says whether that changed the record. */
  take({ edits, converted, findings }: Effect): boolean {
    if (findings?.length) this.findings = this.findings.concat(findings);
    if (converted) {
      this.#flavour = marc21Flavour(this.flavour);
      this.#draft = this.record = converted;
      this.#decided = { strays: this.#decided.strays };
      return true;
    }
    if (edits.length === 0) return false;
    const draft = this.#draft;
    const settled = this.#mayGetDrafts || this.record !== draft;
    const record = applyEdits(draft, settled ? settle(draft).editsToDraft(edits) : edits);
    this.#draft = record;
    this.record = settled ? settle(record).record : record;
    return true;
  }

  /** Undefined if the record ends as it began, even where one step undid another. */
  result(): RecipeResult | undefined {
    const [record, { start, findings }] = [this.#draft, this];
    if (record === start.record || sameRecord(record, start.record)) return undefined;
    return { state: { ...this.#decided, record }, findings };
  }
}

/** One pass of a recipe over any number of records: the same in the app, the command line and the library. */
export class RecipeRun {
  /** For each step, how many records it has changed so far. */
  readonly counts: number[];
  readonly #gate: Gate;
  readonly #steps: readonly CompiledStep[];
  readonly #context: RecipeContext;

  /** Throws an InputError that names the place of a fault in the recipe. */
  constructor(recipe: Recipe, context: RecipeContext) {
    const { steps, profile } = checkRecipe(recipe);
    const { inspector, offers = false } = context;
    const sigla = context.sigla?.trim() ?? '';
    this.counts = steps.map(() => 0);
    const own = <Part extends Restriction>(part: Part): Part => {
      if (sigla) return withSigla(part, sigla);
      // In the form, an added field offers the sigla as an empty subfield, and no record has it yet.
      if (usesSigla(offers ? { ...part, add: undefined, when: undefined } : part))
        throw new InputError(messages.noSigla());
      return { ...withSigla(part, ''), when: withSigla(part, NOBODYS_SIGLA).when };
    };
    this.#gate = atPlace(undefined, () => compileGate(own({ for: recipe.for, when: recipe.when }), []));
    this.#steps = steps.map((step, at) => atPlace(at, () => compileStep(own(step), offers)));
    const { settings, headings } = inspector;
    this.#context =
      profile && profile !== settings.profile
        ? { ...context, inspector: new Inspector({ ...settings, profile }, headings) }
        : context;
  }

  /**
   * Gives undefined for each record that stays as it is. Pass records in batches, as each regular expression
   * is tried once for a batch. Rejects with an InputError if one runs away.
   */
  async apply(states: readonly (RecordState | undefined)[]): Promise<(RecipeResult | undefined)[]> {
    const { inspector, offers = false } = this.#context;
    const all = states.map((state) => state && new Work(state, inspector, offers));
    const readable = all.filter((work) => work !== undefined);
    await this.#passTrials(this.#gate.trials, readable, undefined);
    const admitted = readable.filter(this.#gate.admits);
    for (const [at, step] of this.#steps.entries()) await this.#runStep(step, at, admitted);
    return all.map((work) => work?.result());
  }

  async #runStep({ gate, action }: CompiledStep, at: number, batch: readonly Work[]): Promise<void> {
    const { inspector } = this.#context;
    if (gate.trials) await this.#passTrials(gate.trials, batch, at);
    const admitted = batch.filter(gate.admits);
    if (action.trials) await this.#passTrials(action.trials, admitted, at);
    let changed = 0;
    for (const work of admitted) {
      if (action.needsFormat?.(work.record) && !inspector.isReady(work.flavour))
        await inspector.prepare(work.flavour);
      const effect = action.run(work, gate.isChosen);
      if (work.take(effect instanceof Promise ? await effect : effect)) changed++;
    }
    this.counts[at] = (this.counts[at] ?? 0) + changed;
  }

  async #passTrials(
    trials: ((records: readonly MarcRecord[]) => Trial[]) | undefined,
    batch: readonly Work[],
    at: number | undefined,
  ): Promise<void> {
    const { runTrial } = this.#context;
    if (!trials || !runTrial) return;
    try {
      await passTrials(trials(batch.map(({ record }) => record)), runTrial);
    } catch (error) {
      throw placed(error, at);
    }
  }
}
