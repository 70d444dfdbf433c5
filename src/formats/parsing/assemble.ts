import type { DataField, Field, Finding, Subfield } from '../../record/index.ts';
import { LEADER_TAG, controlField, dataField, defineMessages, isControlTag } from '../../record/index.ts';
import type { ParsedRecord } from '../entry.ts';
import { LIMITS, TOO_MANY_FIELDS } from '../limits.ts';
import { mendRecord } from './mend.ts';
import { notice, unreadableText, warning } from '../report.ts';

const messages = defineMessages({
  indicatorSupplied: {
    en: 'Field {tag} lacked an indicator; it got a blank one.',
    cs: 'V poli {tag} chyběl indikátor; byl doplněn prázdný.',
  },
  controlToData: {
    en: 'Field {tag} came as a control field; its text was put in subfields. Check them and the indicators.',
    cs: 'Pole {tag} bylo zapsáno jako kontrolní; jeho text byl vložen do podpolí. Zkontrolujte je i indikátory.',
  },
});

/** Aleph exports a field whose text does not start with a subfield as a control field, `$$` marks and all. */
function subfieldsOfText(text: string): Subfield[] {
  const [head = '', ...parts] = text.split(/\$\$(?=[a-z\d])/);
  const subfields = parts.map((part) => ({ code: part.charAt(0), value: part.slice(1) }));
  return head === '' ? subfields : [{ code: 'a', value: head }, ...subfields];
}

/** Gathers a record from a format that names its parts: MARCXML or MARC-in-JSON. */
export class RecordAssembly {
  leader: string | undefined;
  readonly fields: Field[] = [];
  readonly findings: Finding[] = [];

  get isEmpty(): boolean {
    return this.leader === undefined && this.fields.length === 0;
  }

  addControl(tag: string, value: string): void {
    // Aleph gives the leader as a field, in place of the proper one or beside it.
    if (tag === LEADER_TAG && (this.leader ?? value) === value) this.leader = value;
    else if (isControlTag(tag) || !/^\d{3}$/.test(tag)) this.fields.push(controlField(tag, value));
    else {
      const location = { tag, field: this.fields.length };
      this.findings.push(warning('text-outside-subfield', messages.controlToData({ tag }), location));
      this.fields.push(dataField(tag, ' ', ' ', subfieldsOfText(value)));
    }
  }

  addData(tag: string, ind1: string | undefined, ind2: string | undefined, subfields: Subfield[]): DataField {
    if (!ind1 || !ind2) {
      const location = { tag, field: this.fields.length };
      this.findings.push(notice('indicators-missing', messages.indicatorSupplied({ tag }), location));
    }
    const field = dataField(tag, ind1 || ' ', ind2 || ' ', subfields);
    this.fields.push(field);
    return field;
  }

  /** `text` is the record's source, kept if the record is refused. */
  finish(line: number, text: string): ParsedRecord {
    if (this.fields.length > LIMITS.recordFields) return unreadableText(TOO_MANY_FIELDS, line, text);
    const { record, findings } = mendRecord({ leader: this.leader ?? '', fields: this.fields });
    return { record, findings: [...this.findings, ...findings], line };
  }
}
