import type { Conversion, Converter } from '../convert/index.ts';
import { loadConverter } from '../convert/index.ts';
import { checkWritable } from '../formats/index.ts';
import type { Finding, Flavour, Location, MarcRecord, Settled } from '../record/index.ts';
import { WHOLE_RECORD, isUnimarc, marc21Flavour, overlaps, settle } from '../record/index.ts';
import type { Specification } from '../spec/index.ts';
import { loadSpecification } from '../spec/index.ts';
import { validateRecord } from '../validate/index.ts';
import type { HeadingLookup } from '../authority/heading.ts';
import { headingFindings } from '../authority/heading.ts';
import type { CheckSettings } from './settings.ts';
import { readingNotes, strayFindings } from './notes.ts';
import type { Original, RecordState } from '../record/index.ts';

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

interface Tools {
  readonly specification: Specification;
  readonly resultSpecification: Specification;
  readonly converter?: Converter;
}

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

/** Converts and checks records under one set of settings, alike on the page and in the worker. */
export class Inspector {
  readonly #tools = new Map<Flavour, Tools>();
  readonly #specifications = new Map<Flavour, Promise<Specification>>();
  readonly settings: CheckSettings;
  readonly #headings: HeadingLookup;

  constructor(settings: CheckSettings, headings: HeadingLookup) {
    this.settings = settings;
    this.#headings = headings;
  }

  isReady(flavour: Flavour): boolean {
    return this.#tools.has(flavour);
  }

  /** Fetches the flavour's data; the other methods need it. */
  async prepare(flavour: Flavour): Promise<void> {
    const [specification, resultSpecification, converter] = await Promise.all([
      this.#load(flavour),
      this.#load(marc21Flavour(flavour)),
      isUnimarc(flavour) ? loadConverter(flavour) : undefined,
    ]);
    this.#tools.set(flavour, { specification, resultSpecification, converter });
  }

  specification(flavour: Flavour): Specification {
    return this.#toolsFor(flavour).specification;
  }

  /** Undefined for a record that is MARC 21 already. */
  convert(
    record: MarcRecord,
    flavour: Flavour,
    accept: RecordState['accepted'],
    trace: boolean,
  ): Conversion | undefined {
    return this.#toolsFor(flavour).converter?.(record, { profile: this.settings.profile, accept, trace });
  }

  inspect(state: RecordState, flavour: Flavour, original: Original): Inspection {
    const { specification, resultSpecification } = this.#toolsFor(flavour);
    const settled = settle(state.record);
    const conversion = this.convert(settled.record, flavour, state.accepted, true);
    const result = conversion?.record ?? settled.record;
    const options = { disabled: this.settings.disabledRules };
    const origins = (target: Location): Location[] =>
      conversion
        ? closest(conversion.links, (link) => link.target, target).map((link) => link.source)
        : [target];

    const inResult = [
      ...validateRecord(result, resultSpecification, options),
      ...checkWritable(result, 'mrc'),
      ...(resultSpecification.flavour === 'marc21-bib'
        ? headingFindings(result, this.#headings, specification.profile.czech)
        : []),
    ];
    const found: Problem[] = conversion
      ? [...validateRecord(settled.record, specification, options), ...conversion.findings]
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
      problems: problems.filter(({ rule }) => !options.disabled.includes(rule)),
      sourcesOf: (target) => origins(target).map(settled.toDraft),
      targetsOf(source) {
        const place = settled.fromDraft(source);
        if (!place || !conversion) return place ? [place] : [];
        return closest(conversion.links, (link) => link.source, place).map((link) => link.target);
      },
    };
  }

  #load(flavour: Flavour): Promise<Specification> {
    const { profile, overlays } = this.settings;
    const loading =
      this.#specifications.get(flavour) ??
      loadSpecification(flavour, { profile, overlays: overlays.map(({ schema }) => schema) });
    this.#specifications.set(flavour, loading);
    loading.catch(() => this.#specifications.delete(flavour));
    return loading;
  }

  #toolsFor(flavour: Flavour): Tools {
    const tools = this.#tools.get(flavour);
    if (!tools) throw new Error(`The data of ${flavour} is not loaded.`);
    return tools;
  }
}

/** Findings in a result, placed at their cause; one that the source already shows is not told twice. */
function tracedBack(
  inResult: readonly Finding[],
  inSource: readonly Finding[],
  origins: (target: Location) => Location[],
): Problem[] {
  return inResult.flatMap((finding) => {
    const [location = WHOLE_RECORD] = origins(finding.location);
    const told = inSource.some(
      (other) =>
        overlaps(other.location, location) &&
        (other.rule === finding.rule || (other.severity !== 'notice' && other.location.code !== undefined)),
    );
    return told ? [] : [{ ...finding, location, resultLocation: finding.location, fixes: [] }];
  });
}

function inDraft(problem: Problem, settled: Settled): Problem {
  const fixes = problem.fixes.map((fix) =>
    fix.onResult ? fix : { ...fix, edits: settled.editsToDraft(fix.edits) },
  );
  return { ...problem, location: settled.toDraft(problem.location), fixes };
}
