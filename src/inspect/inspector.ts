import type { HeadingCache } from '../authority/index.ts';
import { authorityFindings } from '../authority/index.ts';
import type { Conversion } from '../convert/index.ts';
import type { Flavour, MarcRecord, Original, RecordState } from '../record/index.ts';
import { flavourOf, marc21Flavour, settle } from '../record/index.ts';
import type { Specification } from '../spec/index.ts';
import type { Assistance } from './assistance/index.ts';
import { assist } from './assistance/index.ts';
import type { CheckSubject } from './check.ts';
import { checkRecords } from './check.ts';
import { Converters } from './converters.ts';
import type { Converted, Inspected, Inspection } from './inspection.ts';
import { inspectionOf } from './inspection.ts';
import type { CheckSettings } from './settings.ts';
import { Specifications } from './specifications.ts';

type Prepared = Pick<Inspection, 'specification' | 'resultSpecification'>;

function resultSubject({ inspected, result, resultSpecification, conversion }: Converted): CheckSubject {
  return {
    record: result,
    specification: resultSpecification,
    // A fix of the result cannot be made in its source.
    fixes: !conversion,
    writing: inspected.isWritable && !conversion ? 'none' : 'all',
    bytes: conversion ? undefined : inspected.verbatim,
  };
}

/** None for a record that is its own result. The export writes the result, so a source need not fit ISO 2709. */
function sourceSubject({ inspected, settled, specification, conversion }: Converted): CheckSubject[] {
  if (!conversion) return [];
  return [{ record: settled.record, specification, fixes: true, writing: 'none', bytes: inspected.verbatim }];
}

/** Converts a record and checks both source and result, as the editor shows them, under one set of settings. */
export class Inspector {
  #prepared = new Map<Flavour, Prepared>();
  #converters = new Converters();
  #specifications: Specifications;
  readonly settings: CheckSettings;
  /** Undefined when no authorities are loaded. `inspect` sees only those that it has at hand. */
  readonly headings: HeadingCache | undefined;

  constructor(settings: CheckSettings, headings?: HeadingCache) {
    this.settings = settings;
    this.headings = headings;
    this.#specifications = new Specifications(settings);
  }

  /** The same with other authorities, without compiling the formats again. */
  against(headings: HeadingCache | undefined): Inspector {
    const next = new Inspector(this.settings, headings);
    next.#prepared = this.#prepared;
    next.#converters = this.#converters;
    next.#specifications = this.#specifications;
    return next;
  }

  isReady(flavour: Flavour): boolean {
    return this.#prepared.has(flavour);
  }

  /** Fetches the flavour's data; the other methods need it. */
  async prepare(flavour: Flavour): Promise<void> {
    const [specification, resultSpecification] = await Promise.all([
      this.#specifications.load(flavour),
      this.#specifications.load(marc21Flavour(flavour)),
      this.#converters.prepare(flavour),
    ]);
    this.#prepared.set(flavour, { specification, resultSpecification });
  }

  /** Fetches at once the authorities that these records ask for, which spares each of them a wait. */
  async fetchHeadings(states: readonly RecordState[]): Promise<void> {
    const { headings } = this;
    if (!headings) return;
    const results: (readonly [MarcRecord, boolean])[] = [];
    for (const state of states) {
      const flavour = flavourOf(state);
      if (marc21Flavour(flavour) !== 'marc21-bib') continue;
      if (!this.isReady(flavour)) await this.prepare(flavour);
      const { record } = settle(state.record);
      const result = this.convert(record, flavour, state.accepted, false)?.record ?? record;
      results.push([result, this.specification(flavour).profile.czech]);
    }
    await headings.complete(() =>
      results.map(([result, czech]) => authorityFindings(result, headings, czech)),
    );
  }

  specification(flavour: Flavour): Specification {
    return this.#preparedFor(flavour).specification;
  }

  /** Undefined for a record that is MARC 21 already. */
  convert(
    record: MarcRecord,
    flavour: Flavour,
    accept: RecordState['accepted'],
    trace: boolean,
  ): Conversion | undefined {
    return this.#converters.convert(record, flavour, { profile: this.settings.profile, accept, trace });
  }

  inspect(state: RecordState, flavour: Flavour, original: Original): Inspection {
    return this.inspectAll([{ state, flavour, original }])[0] as Inspection;
  }

  /** Quickest with `RECORDS_AT_ONCE` records. */
  inspectAll(records: readonly Inspected[]): Inspection[] {
    const {
      headings,
      settings: { disabledRules: disabled },
    } = this;
    const stages = records.map((inspected) => this.#converted(inspected));
    const inResults = checkRecords(stages.map(resultSubject), { disabled, headings });
    const inSources = checkRecords(stages.flatMap(sourceSubject), { disabled }).values();
    return stages.map((stage, at) => {
      const inSource = stage.conversion && inSources.next().value;
      return inspectionOf(stage, inResults[at] ?? [], inSource ?? [], disabled);
    });
  }

  /** What follows from an edit, if anything does and the flavour's data is at hand. */
  assist(before: RecordState, after: RecordState): Assistance | undefined {
    const { specification } = this.#prepared.get(flavourOf(after)) ?? {};
    return specification && assist(before, after, specification, this.settings.disabledRules);
  }

  #converted(inspected: Inspected): Converted {
    const { state, flavour } = inspected;
    const { specification, resultSpecification } = this.#preparedFor(flavour);
    const settled = settle(state.record);
    const conversion = this.convert(settled.record, flavour, state.accepted, true);
    const result = conversion?.record ?? settled.record;
    return { inspected, specification, resultSpecification, settled, conversion, result };
  }

  #preparedFor(flavour: Flavour): Prepared {
    const prepared = this.#prepared.get(flavour);
    if (!prepared) throw new Error(`The data of ${flavour} is not loaded.`);
    return prepared;
  }
}
