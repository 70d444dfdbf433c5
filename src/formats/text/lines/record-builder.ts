import type {
  DataField,
  Field,
  Finding,
  Location,
  MarcRecord,
  Message,
  Severity,
} from '../../../record/index.ts';
import { WHOLE_RECORD, detectFlavour } from '../../../record/index.ts';
import { mendRecord } from '../../parsing/mend.ts';
import { placeIndicator } from './indicators.ts';
import type { Line } from './split.ts';
import { messages } from '../messages.ts';

const QUOTE_LENGTH = 300;

export function shorten(text: string): string {
  return text.length > QUOTE_LENGTH ? `${text.slice(0, QUOTE_LENGTH)}…` : text;
}

/** Consecutive lines that are not fields. Only the start of their text is kept, for the message. */
export interface Skipped {
  readonly first: number;
  readonly last: number;
  readonly text: string;
}

export function skip(run: Skipped | undefined, { number, text }: Line): Skipped {
  if (!run) return { first: number, last: number, text: shorten(text.trim()) };
  const full = run.text.length > QUOTE_LENGTH;
  return { ...run, last: number, text: full ? run.text : shorten(`${run.text} ¶ ${text.trim()}`) };
}

export function skippedFinding({ first, last, text }: Skipped, severity: Severity): Finding {
  const message = messages.textSkipped({ lines: first === last ? first : `${first}–${last}`, text });
  return { rule: 'text-skipped', severity, location: WHOLE_RECORD, message, fixes: [] };
}

/** Collects the fields and findings of one record while its lines are read. */
export class RecordBuilder {
  leader = '';
  readonly fields: Field[] = [];
  readonly findings: Finding[] = [];
  private readonly lone: { at: number; field: DataField; hint?: 1 | 2 }[] = [];

  report(rule: string, severity: Severity, location: Location, message: Message): void {
    this.findings.push({ rule, severity, location, message, fixes: [] });
  }

  /** Reports on the field that is about to be added. */
  reportField(rule: string, severity: Severity, tag: string, message: Message): void {
    this.report(rule, severity, { tag, field: this.fields.length }, message);
  }

  /** Adds a field whose one indicator, given as the first, may belong in either position. */
  addWithLoneIndicator(field: DataField, hint?: 1 | 2): void {
    this.lone.push({ at: this.fields.length, field, hint });
    this.fields.push(field);
  }

  /** `blanks` are the signs that the format writes for a blank. */
  finish(blanks: string): { record: MarcRecord; findings: Finding[] } {
    const unsure = this.lone.length > 0 ? this.placeIndicators() : [];
    const { record, findings } = mendRecord({ leader: this.leader, fields: this.fields }, { blanks });
    const warnings = unsure.flatMap((at): Finding[] => {
      const field = record.fields[at];
      if (field?.kind !== 'data') return [];
      const { tag, ind1, ind2 } = field;
      const position = ind1 === ' ' ? 2 : 1;
      const edit = { type: 'replaceField', at, field: { ...field, ind1: ind2, ind2: ind1 } } as const;
      return [
        {
          rule: 'indicator-unsure',
          severity: 'warning',
          location: { tag, field: at, indicator: position },
          message: messages.indicatorUnsure({ tag, value: (ind1 + ind2).trim(), position }),
          fixes: [{ label: messages.swapIndicators(), safe: false, edits: [edit] }],
        },
      ];
    });
    return { record, findings: [...this.findings, ...warnings, ...findings] };
  }

  /** Returns the indexes of the fields in which the place is a guess. */
  private placeIndicators(): number[] {
    const flavour = detectFlavour(this);
    const unsure: number[] = [];
    const placed = new Map<string, number>();
    for (const { at, field, hint } of this.lone) {
      const { position, sure } = placeIndicator(flavour, field.tag, field.ind1, hint);
      if (position === 2) this.fields[at] = { ...field, ind1: ' ', ind2: field.ind1 };
      if (!sure) unsure.push(at);
      else if (position !== hint && !placed.has(field.tag)) placed.set(field.tag, at);
    }
    const [first] = placed;
    if (first) {
      const message = messages.indicatorsPlaced({ tags: [...placed.keys()].join(', ') });
      this.report('indicator-placed', 'notice', { tag: first[0], field: first[1] }, message);
    }
    return unsure;
  }
}
