import type { HeadingCache } from '../authority/index.ts';
import { authorityFindings } from '../authority/index.ts';
import type { Conversion } from '../convert/index.ts';
import type {
  Finding,
  Flavour,
  Location,
  MarcRecord,
  Original,
  RecordState,
  Settled,
} from '../record/index.ts';
import { WHOLE_RECORD, flavourOf, marc21Flavour, overlaps, settle } from '../record/index.ts';
import type { Specification } from '../spec/index.ts';
import type { Assistance } from './assistance/index.ts';
import { assist } from './assistance/index.ts';
import { checkRecord, withoutDisabled } from './check.ts';
import { Converters } from './converters.ts';
import { readingNotes, strayFindings } from './notes.ts';
import type { CheckSettings } from './settings.ts';
import { Specifications } from './specifications.ts';

/** A finding located in the record being edited. */
export interface Problem extends Finding {
  /** Set when it was found in the MARC 21 result of a conversion, and traced back from there. */
  readonly resultLocation?: Location;
}

/** All that follows from a record: what is exported, and what is wrong with it. */
export interface Inspection {
  readonly specification: Specification;
  readonly settled: Settled;
  /** The MARC 21 record that the preview shows and the export writes. */
  readonly result: MarcRecord;
  readonly resultSpecification: Specification;
  readonly conversion?: Conversion;
  readonly problems: readonly Problem[];
  /** What a place in the edited record became. */
  targetsOf(source: Location): Location[];
  /** Where a place in the result came from. */
  sourcesOf(target: Location): Location[];
}

type Prepared = Pick<Inspection, 'specification' | 'resultSpecification'>;

/** Of the links that touch a place, those that name it most exactly. */
function closest<Link>(links: readonly Link[], end: (link: Link) => Location, place: Location): Link[] {
  const touching = links.filter((link) => overlaps(end(link), place));
  const exact = touching.filter((link) => {
    const { subfield, start } = end(link);
    return (
      (place.subfield === undefined || subfield !== undefined) &&
      (place.start === undefined || start !== undefined)
    );
  });
  return exact.length > 0 ? exact : touching;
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
    const { specification, resultSpecification } = this.#preparedFor(flavour);
    const settled = settle(state.record);
    const conversion = this.convert(settled.record, flavour, state.accepted, true);
    const result = conversion?.record ?? settled.record;
    const disabled = this.settings.disabledRules;
    const origins = (target: Location): Location[] =>
      conversion
        ? closest(conversion.links, (link) => link.target, target).map((link) => link.source)
        : [target];

    const inResult = checkRecord(result, resultSpecification, {
      disabled,
      writing: 'all',
      // A fix of the result cannot be made in its source.
      fixes: !conversion,
      headings: this.headings,
    });
    // The export writes the result, so a UNIMARC source need not fit ISO 2709.
    const found: Problem[] = conversion
      ? [...checkRecord(settled.record, specification, { disabled, writing: 'none' }), ...conversion.findings]
      : inResult;
    if (conversion) found.push(...tracedBack(inResult, found, origins));

    const problems = [
      ...strayFindings(state),
      ...(settled.record === state.record ? found : found.map((problem) => inDraft(problem, settled))),
      ...readingNotes(state, original),
    ];
    return {
      specification,
      resultSpecification,
      settled,
      result,
      conversion,
      problems: withoutDisabled(problems, disabled),
      sourcesOf: (target) => origins(target).map(settled.toDraft),
      targetsOf(source) {
        const place = settled.fromDraft(source);
        if (!place || !conversion) return place ? [place] : [];
        return closest(conversion.links, (link) => link.source, place).map((link) => link.target);
      },
    };
  }

  /** What follows from an edit, if anything does and the flavour's data is at hand. */
  assist(before: RecordState, after: RecordState): Assistance | undefined {
    const { specification } = this.#prepared.get(flavourOf(after)) ?? {};
    return specification && assist(before, after, specification, this.settings.disabledRules);
  }

  #preparedFor(flavour: Flavour): Prepared {
    const prepared = this.#prepared.get(flavour);
    if (!prepared) throw new Error(`The data of ${flavour} is not loaded.`);
    return prepared;
  }
}

/** Places the findings of a result in the source record, and drops those that the source already shows. */
function tracedBack(
  inResult: readonly Finding[],
  inSource: readonly Finding[],
  origins: (target: Location) => Location[],
): Problem[] {
  const problems: Problem[] = [];
  for (const { rule, severity, location: resultLocation, message } of inResult) {
    const location = origins(resultLocation)[0] ?? WHOLE_RECORD;
    const isShown = inSource.some(
      (other) =>
        overlaps(other.location, location) &&
        (other.rule === rule || (other.severity !== 'notice' && other.location.code !== undefined)),
    );
    if (!isShown) problems.push({ rule, severity, location, message, fixes: [], resultLocation });
  }
  return problems;
}

function inDraft(problem: Problem, settled: Settled): Problem {
  const fixes = problem.fixes.map((fix) =>
    fix.onResult ? fix : { ...fix, edits: settled.editsToDraft(fix.edits) },
  );
  return { ...problem, location: settled.toDraft(problem.location), fixes };
}
