import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import type { DataField, Field, MarcRecord } from '../../../record/index.ts';
import { formatRecord, sameField } from '../../../record/index.ts';
import { readAll } from '../../index.ts';
import type { TextFormat } from '../index.ts';
import { createTextParser, formatText } from '../index.ts';

const CORPUS = process.env.LISTEK_CORPUS;

/** How a catalogue prints a record. In the patterns, T is the tag, 1 and 2 the indicators and C the code. */
interface Print {
  readonly head: string;
  readonly code: string;
  readonly between?: string;
  readonly blank?: string;
  readonly control?: string;
  readonly leader?: string;
  /** The sign for a blank in the leader and in 006-008. */
  readonly filler?: string;
  readonly impliesA?: boolean;
  readonly lineEnd?: string;
}

const NBSP = '\xa0';
const PRINTS: Readonly<Record<string, Print>> = {
  'Aleph catalogue page': { head: 'T12\t', code: '|C ', between: ' ', control: 'T\t', filler: '-' },
  'Aleph printout': {
    head: 'T12\n',
    code: '|C ',
    between: ' ',
    control: 'T\n',
    filler: '-',
    lineEnd: '\n\n',
  },
  'VuFind staff view': {
    head: 'T\t1\t2\t',
    code: `|C${NBSP}`,
    between: `${NBSP} `,
    blank: '',
    control: 'T\t',
    leader: 'LEADER\t',
  },
  'Koha plain view': { head: 'T\t1\t2\t', code: '_C', between: '\n', blank: '', control: 'T\t' },
  'Koha advanced editor': { head: 'T 1 2 ', code: '‡C', blank: '_', leader: '000 ' },
  'OCLC, with an implied $a': { head: 'T 12 ', code: 'ǂC ', between: ' ', blank: '_', impliesA: true },
  'OCLC Connexion': { head: 'T12', code: 'ǂC ', between: ' ', control: 'T  ', impliesA: true },
  Sierra: { head: 'T 12 ', code: '|C', control: 'T    ', leader: 'LEADER ', impliesA: true, lineEnd: ' \n' },
  'yaz-marcdump': { head: 'T 12 ', code: '$C ', between: ' ', leader: '' },
  marc4j: { head: 'T 12', code: '$C', leader: 'LEADER ' },
  'Dots for blank indicators': { head: 'T 12 ', code: '$C ', between: ' ', blank: '.' },
  'National Library examples': {
    head: 'T    12    ',
    code: '$C',
    between: ' ',
    blank: '#',
    control: 'T    ##    ',
    leader: 'LDR',
    filler: '^',
  },
  COBISS: { head: 'T 12 ', code: '[C]', between: '  ', blank: '#' },
  'Starred codes': { head: 'T 12 ', code: '*C', between: ' ' },
  'A table of subfields': { head: 'T\t1\t2\t', code: 'C\t', between: '\n\t\t\t', blank: '', control: 'T\t' },
};
const WRITTEN: Readonly<Record<string, TextFormat>> = {
  Lístek: 'line',
  'Aleph sequential': 'aleph',
  MarcEdit: 'mrk',
};

function printData({ tag, ind1, ind2, subfields }: DataField, print: Print): string {
  const sign = (indicator: string): string => (indicator === ' ' ? (print.blank ?? ' ') : indicator);
  const head = print.head.replace(/[T12]/g, (part) =>
    part === 'T' ? tag : sign(part === '1' ? ind1 : ind2),
  );
  const parts = subfields.map(({ code, value }, at) =>
    print.impliesA && at === 0 && code === 'a' && value !== ''
      ? value
      : print.code.replace('C', () => code) + value,
  );
  return head + parts.join(print.between ?? '');
}

function printRecord({ leader, fields }: MarcRecord, print: Print): string {
  const { control = 'T ', filler = ' ', lineEnd = '\n' } = print;
  const lines = fields.map((field) => {
    if (field.kind === 'data') return printData(field, print);
    const value = /^00[678]$/.test(field.tag) ? field.value.replaceAll(' ', filler) : field.value;
    return control.replace('T', field.tag) + value;
  });
  const first = (print.leader ?? control.replace('T', 'LDR')) + leader.replaceAll(' ', filler);
  return [first, ...lines].map((line) => line + lineEnd).join('');
}

/** Blanks at the ends of a value are left out, since most layouts cannot show them. 006 and 008 keep theirs, up to 40 characters. */
function comparable({ leader, fields }: MarcRecord): string[] {
  const trimmed = (field: Field): Field => {
    if (field.kind === 'control')
      return /^00[68]$/.test(field.tag)
        ? { ...field, value: field.value.replace(/(?<=^.{40,}) +$/, '') }
        : { ...field, value: field.value.trim() };
    return { ...field, subfields: field.subfields.map(({ code, value }) => ({ code, value: value.trim() })) };
  };
  return formatRecord({ leader, fields: fields.map(trimmed) });
}

function isIdentical({ leader, fields }: MarcRecord, other: MarcRecord): boolean {
  return (
    leader === other.leader &&
    fields.length === other.fields.length &&
    other.fields.every((field, at) => fields[at] && sameField(field, fields[at]))
  );
}

describe.skipIf(!CORPUS)('the corpus’s Czech and MARC 21 records, pasted', () => {
  const records = new Map<string, { record: MarcRecord; right: string[] }>();

  beforeAll(async () => {
    for (const entry of readdirSync(CORPUS ?? '', { recursive: true, withFileTypes: true })) {
      const path = join(entry.parentPath, entry.name);
      if (!entry.isFile() || !/^[\\/]?(czech-|marc21)/.test(path.slice(CORPUS?.length))) continue;
      for (const { record } of await readAll(readFileSync(path)))
        if (record) records.set(formatRecord(record).join('\n'), { record, right: comparable(record) });
    }
  }, 60_000);

  it.each([...Object.keys(WRITTEN), ...Object.keys(PRINTS)])(
    'read back the same from the layout %s',
    async (name) => {
      const [print, format = 'line'] = [PRINTS[name], WRITTEN[name]];
      const silent: string[] = [];
      let same = 0;
      for (const { record, right } of records.values()) {
        const text = print ? printRecord(record, print) : formatText(record, format, 1).text;
        // A writer that refuses a record says why.
        if (text === undefined) continue;
        const parser = createTextParser(format);
        await parser.prepare?.(text);
        const read = [...parser.push(text), ...parser.end()];
        const only = read.length === 1 ? read[0]?.record : undefined;
        if (only && isIdentical(only, record)) {
          same++;
          continue;
        }
        const back = read.flatMap((each) => (each.record ? comparable(each.record) : []));
        if (back.join('\n') === right.join('\n')) same++;
        else {
          const at = right.findIndex((line, index) => line !== back[index]);
          if (read.every(({ findings }) => findings.length === 0)) silent.push(`${right[at]} → ${back[at]}`);
        }
      }
      console.info(`${name}: ${same} of ${records.size} the same, ${silent.length} differ without a finding`);
      expect(same / records.size).toBeGreaterThanOrEqual(0.995);
      expect(silent).toEqual([]);
    },
    60_000,
  );
});
