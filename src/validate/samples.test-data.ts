import type { Field, Finding, Flavour, MarcRecord } from '../record/index.ts';
import {
  applyEdits,
  formatLocation,
  formatMessage,
  formatRecord,
  parseField,
  parseRecord,
} from '../record/index.ts';
import type { Specification } from '../spec/index.ts';
import { loadSpecification } from '../spec/index.ts';
import { fixRecord } from '../inspect/index.ts';
import { validateRecord } from './index.ts';

const SOURCE = '801 #0 $aCZ$bABA001$c20240115';

const CORRECT: Record<Flavour, string[]> = {
  'marc21-bib': [
    'LDR 00000nam#a2200000#i#4500',
    '001 vzor1',
    '008 240115s2024####xr############000#0#cze##',
    '245 00 $aTichá řeka',
  ],
  'marc21-auth': [
    'LDR 00000nz##a2200000n##4500',
    '001 vzor1',
    '008 240115n|#azznnaabn###########n#aac#####d',
    '040 ## $aABA001$bcze',
    '100 1# $aVzorová, Alena',
  ],
  'unimarc-bib': [
    'LDR 00000nam##2200000###450#',
    '001 vzor1',
    '100 ## $a20240115d2024    m  y0czey50      ba',
    '200 1# $aTichá řeka',
    SOURCE,
  ],
  'unimarc-auth': [
    'LDR 00000nx##a2200000###450#',
    '001 vzor1',
    '100 ## $a20240115aczey50      ba0',
    '200 #1 $aVzorová$bAlena',
    SOURCE,
  ],
  'marc21-other': ['LDR 00000nu##a2200000un#4500', '001 vzor1'],
};

/** `20: ## $a…` is a data field with whatever tag stands before the colon. */
function readField(line: string): Field {
  const [, tag, rest] = /^(\w+): (.*)$/.exec(line) ?? [];
  return tag ? { ...parseField(`500 ${rest}`), tag } : parseField(line);
}

/** A small correct record with these lines in place of its own of the same tags, in tag order. */
export function sampleRecord(flavour: Flavour, lines: string[] = [], without: string[] = []): MarcRecord {
  const replaced = [...without, ...lines.map((line) => line.slice(0, 3))];
  const all = [...CORRECT[flavour].filter((line) => !replaced.includes(line.slice(0, 3))), ...lines];
  const isLeader = (line: string): boolean => line.startsWith('LDR');
  const fields = all.filter((line) => !isLeader(line)).map(readField);
  fields.sort((a, b) => a.tag.padStart(3, '0').localeCompare(b.tag.padStart(3, '0')));
  return { leader: parseRecord(all.filter(isLeader)).leader, fields };
}

/** The rules that report more errors after a change than before it. */
export function errorsAdded(before: readonly Finding[], after: readonly Finding[]): string[] {
  const count = (findings: readonly Finding[], id: string): number =>
    findings.filter(({ rule, severity }) => rule === id && severity === 'error').length;
  return [...new Set(after.map(({ rule }) => rule))].filter((id) => count(after, id) > count(before, id));
}

const specifications = new Map<string, Promise<Specification>>();

export function specificationFor(flavour: Flavour, profile = 'nkcr'): Promise<Specification> {
  const key = `${flavour} ${profile}`;
  const known = specifications.get(key) ?? loadSpecification(flavour, { profile });
  specifications.set(key, known);
  return known;
}

/** Every way in which the fixes of a record fail to remove their finding, add an error, or do not settle. */
export function brokenPromises(record: MarcRecord, specification: Specification): string[] {
  const findings = validateRecord(record, specification);
  const broken: string[] = [];
  for (const { rule, message, location, fixes } of findings) {
    const isAlike = (other: Finding): boolean => other.rule === rule && other.message.key === message.key;
    for (const { edits, label } of fixes) {
      const after = validateRecord(applyEdits(record, edits), specification);
      const name = `${rule} at ${formatLocation(location)}, "${formatMessage(label, 'en')}"`;
      if (after.filter(isAlike).length >= findings.filter(isAlike).length) broken.push(`${name}: stays`);
      for (const id of errorsAdded(findings, after)) broken.push(`${name}: adds ${id}`);
    }
  }
  const once = fixRecord(record, specification);
  if (fixRecord(once.record, specification).edits.length > 0) broken.push('the safe fixes do not settle');
  if (formatRecord(applyEdits(record, once.edits)).join() !== formatRecord(once.record).join())
    broken.push('the edits do not give the fixed record');
  for (const id of errorsAdded(findings, validateRecord(once.record, specification)))
    broken.push(`the safe fixes add ${id}`);
  return broken;
}
