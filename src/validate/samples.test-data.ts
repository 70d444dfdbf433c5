import type { Field, Finding, Flavour, MarcRecord } from '../record/index.ts';
import { parseField, parseRecord } from '../record/index.ts';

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
