import slots from '../../fieldspecs/template-slots.json';
import type { Field, Flavour, Label, MarcRecord, Subfield } from '../record/index.ts';
import { detectFlavour, formatRecord, isUnimarc, parseRecord } from '../record/index.ts';

export interface Template {
  readonly id: string;
  readonly label: Label;
  readonly flavour: Flavour;
  /** The record in line notation, with slots such as `{yymmdd}` and `{sigla}`. */
  readonly lines: readonly string[];
}

export interface TemplateContext {
  readonly today: Date;
  /** Empty until the library has given its own. */
  readonly sigla: string;
  /** The cataloguer's id, for 906. */
  readonly cataloguer?: string;
}

const files = import.meta.glob<Omit<Template, 'id'> & { readonly order: number }>(
  '../../fieldspecs/templates/*.json',
  { eager: true, import: 'default' },
);

export const TEMPLATES: readonly Template[] = Object.entries(files)
  .sort(([, a], [, b]) => a.order - b.order)
  .map(([path, { label, flavour, lines }]) => ({
    id: path.replace(/^.*\/|\.json$/g, ''),
    label,
    flavour,
    lines,
  }));

/** `yyyymmddhhmmssttt` in local time, since a cataloguer's day is not UTC's. */
function digitsOf(time: Date): string {
  const local = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
  return local.toISOString().replace(/\D/g, '');
}

/** Date and time as 005 has them. */
export function timestampOf(time: Date): string {
  const digits = digitsOf(time);
  return `${digits.slice(0, 14)}.${digits.charAt(14)}`;
}

function slotValues({ today, sigla, cataloguer = '' }: TemplateContext): ReadonlyMap<string, string> {
  const digits = digitsOf(today);
  return new Map([
    ['yyyy', digits.slice(0, 4)],
    ['yymmdd', digits.slice(2, 8)],
    ['yyyymmdd', digits.slice(0, 8)],
    ['timestamp', timestampOf(today)],
    ['id', digits],
    ['sigla', sigla.trim()],
    ['cataloguer', cataloguer.trim()],
    ['lcub', '{'],
  ]);
}

function fillField(field: Field, fill: (text: string) => string): Field {
  if (field.kind === 'control') {
    const value = fill(field.value);
    return value === '' ? { ...field, value, draft: true } : { ...field, value };
  }
  // If the first subfield is empty, the prefilled ones such as `$2czenas` are drafts too, so that they are
  // not exported alone.
  const offered = field.subfields[0]?.value === '';
  const subfields = field.subfields.map(({ code, value: text }): Subfield => {
    const value = fill(text);
    return offered || value === '' ? { code, value, draft: true } : { code, value };
  });
  return { ...field, subfields };
}

/** A new record. What the cataloguer has yet to type is marked `draft`, so it stays out of the export. */
export function recordFromTemplate(template: Template, context: TemplateContext): MarcRecord {
  const values = slotValues(context);
  const fill = (text: string): string =>
    text.replace(/\{(\w+)\}/g, (slot, name: string) => values.get(name) ?? slot);
  const { leader, fields } = parseRecord(template.lines);
  return { leader, fields: fields.map((field) => fillField(field, fill)) };
}

function literal(text: string): string {
  return text.replace(/\{(?=\w+\})/g, '{lcub}');
}

type Slots = Readonly<Partial<Record<string, { readonly slot: string; readonly length?: number }>>>;

function withSlots(field: Field, places: Slots): Field {
  const slotted = (place: string, value: string): string => {
    const { slot, length = value.length } = places[place] ?? {};
    return slot && value.length >= length ? slot + literal(value.slice(length)) : literal(value);
  };
  if (field.kind === 'control') return { ...field, value: slotted(field.tag, field.value) };
  const subfields = field.subfields.map(({ code, value }) => ({
    code,
    value: slotted(`${field.tag}$${code}`, value),
  }));
  return { ...field, subfields };
}

/** The lines of a template that gives this record again, with a number and dates of its own. */
export function templateLines(record: MarcRecord, flavour: Flavour = detectFlavour(record)): string[] {
  const fields = record.fields
    .filter((field) => field.kind === 'control' || field.subfields.length > 0)
    .map((field) => withSlots(field, isUnimarc(flavour) ? slots.unimarc : slots.marc21));
  return formatRecord({ leader: record.leader, fields });
}
