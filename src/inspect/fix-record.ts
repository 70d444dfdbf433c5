import type { Edit, Finding, Fix, MarcRecord } from '../record/index.ts';
import { applyEdits } from '../record/index.ts';
import type { Specification } from '../spec/index.ts';
import type { ValidateOptions } from '../validate/index.ts';
import { validateRecord } from '../validate/index.ts';

export interface FixOptions extends ValidateOptions {
  /** Applies the first fix of every finding of this rule, safe or not, instead of all safe fixes. */
  readonly rule?: string;
}

export interface FixedRecord {
  readonly record: MarcRecord;
  /** Applied in this order, they turn the given record into the fixed one. */
  readonly edits: Edit[];
  readonly fixed: Finding[];
}

/** A field takes one fix a round. This many end the work even if a library's overlay makes two fixes fight. */
const MOST_ROUNDS = 200;

function placeOf(edit: Edit): number {
  return edit.type === 'setLeader' ? -1 : edit.at;
}

/** The fixes that touch different fields, and the findings that they answer. */
function chooseFixes(findings: readonly Finding[], rule: string | undefined): Omit<FixedRecord, 'record'> {
  const chosen = new Set<Fix>();
  const taken = new Set<number>();
  const fixed = findings.filter(({ rule: id, fixes }) => {
    const fix = rule === undefined ? fixes.find(({ safe }) => safe) : id === rule ? fixes[0] : undefined;
    if (!fix || chosen.has(fix)) return fix !== undefined;
    if (fix.edits.some((edit) => taken.has(placeOf(edit)))) return false;
    for (const edit of fix.edits) taken.add(placeOf(edit));
    chosen.add(fix);
    return true;
  });
  // From the last field to the first, so that no edit moves the field of a later one.
  const edits = [...chosen].flatMap((fix) => fix.edits).sort((a, b) => placeOf(b) - placeOf(a));
  return { edits, fixed };
}

/** Applies fixes until none is left, so that fixing twice gives what fixing once does. */
export function fixRecord(
  record: MarcRecord,
  specification: Specification,
  options: FixOptions = {},
): FixedRecord {
  let result: FixedRecord = { record, edits: [], fixed: [] };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { edits, fixed } = chooseFixes(validateRecord(result.record, specification, options), options.rule);
    if (edits.length === 0) break;
    result = {
      record: applyEdits(result.record, edits),
      edits: result.edits.concat(edits),
      fixed: result.fixed.concat(fixed),
    };
  }
  return result;
}
