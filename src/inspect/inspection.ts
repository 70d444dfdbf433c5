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
import { WHOLE_RECORD, overlaps } from '../record/index.ts';
import type { Specification } from '../spec/index.ts';
import { withoutDisabled } from './check.ts';
import { readingNotes, strayFindings } from './notes.ts';

/** A record to inspect. */
export interface Inspected {
  readonly state: RecordState;
  readonly flavour: Flavour;
  readonly original: Original;
  /** It is known to fit ISO 2709 as it is, which spares the check of that. */
  readonly isWritable?: boolean;
  /** Its bytes, while it is as it was read from sound ISO 2709 in UTF-8. */
  readonly verbatim?: Uint8Array;
}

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

/** A record that is converted, and waits to be checked. */
export interface Converted extends Omit<Inspection, 'problems' | 'targetsOf' | 'sourcesOf'> {
  readonly inspected: Inspected;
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

/** Joins the findings in a record's result and, if it was converted, in its source. */
export function inspectionOf(
  {
    inspected: { state, original },
    specification,
    resultSpecification,
    settled,
    conversion,
    result,
  }: Converted,
  inResult: Finding[],
  inSource: readonly Finding[],
  disabled: readonly string[],
): Inspection {
  const origins = (target: Location): Location[] =>
    conversion
      ? closest(conversion.linksNear(target), (link) => link.target, target).map((link) => link.source)
      : [target];
  const found: Problem[] = conversion ? [...inSource, ...conversion.findings] : inResult;
  if (conversion) found.push(...tracedBack(inResult, found, origins));
  const problems: Problem[] = strayFindings(state).concat(
    settled.record === state.record ? found : found.map((problem) => inDraft(problem, settled)),
    readingNotes(state, original),
  );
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
