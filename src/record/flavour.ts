import marks from '../../fieldspecs/flavours.json';
import type { Field, MarcRecord } from './record.ts';
import { subfieldValue } from './record.ts';

export const FLAVOURS = ['marc21-bib', 'marc21-auth', 'unimarc-bib', 'unimarc-auth'] as const;

/** `marc21-other` is holdings, classification and community information: structural checks only. */
export type Flavour = (typeof FLAVOURS)[number] | 'marc21-other';

export function isUnimarc(flavour: Flavour): flavour is 'unimarc-bib' | 'unimarc-auth' {
  return flavour === 'unimarc-bib' || flavour === 'unimarc-auth';
}

export function isAuthority(flavour: Flavour): boolean {
  return flavour === 'marc21-auth' || flavour === 'unimarc-auth';
}

/** The flavour that a record has once it is in MARC 21. */
export function marc21Flavour(flavour: Flavour): Flavour {
  return flavour === 'unimarc-bib' ? 'marc21-bib' : flavour === 'unimarc-auth' ? 'marc21-auth' : flavour;
}

/** Evidence that a field gives: `unimarc` and `authority` are weights, negative for the opposite. */
interface Mark {
  readonly tag: string;
  readonly code?: string;
  readonly pattern?: string;
  readonly unimarc?: number;
  readonly authority?: number;
}

const marksByTag = new Map<string, (Mark & { test?: RegExp })[]>();
for (const mark of marks.marks as Mark[]) {
  const test = mark.pattern === undefined ? undefined : new RegExp(mark.pattern);
  marksByTag.set(mark.tag, [...(marksByTag.get(mark.tag) ?? []), { ...mark, test }]);
}

function weigh(fields: readonly Field[]): { unimarc: number; authority: number } {
  const sum = { unimarc: 0, authority: 0 };
  let previous = '';
  for (const field of fields) {
    const candidates = field.tag === previous ? undefined : marksByTag.get(field.tag);
    previous = field.tag;
    if (!candidates) continue;
    for (const { code, test, unimarc = 0, authority = 0 } of candidates) {
      const value = field.kind === 'control' ? field.value : code ? subfieldValue(field, code) : '';
      if (value === undefined || (test && !test.test(value))) continue;
      sum.unimarc += unimarc;
      sum.authority += authority;
    }
  }
  return sum;
}

/** Fields outweigh the leader in telling the formats apart, as systems write `4500` in UNIMARC too. */
export function detectFlavour({ leader, fields }: MarcRecord): Flavour {
  const { unimarc, authority } = weigh(fields);
  const type = leader.charAt(6).trim();
  const entryMap = leader.endsWith('4500') ? -0.5 : /450.$/.test(leader) ? 0.5 : 0;
  const family = unimarc + entryMap > 0 ? 'unimarc' : 'marc21';
  if (type === '' || leader.length !== 24) return `${family}-${authority > 0 ? 'auth' : 'bib'}`;
  if (marks.authorityTypes[family].includes(type)) return `${family}-auth`;
  return family === 'marc21' && marks.otherTypes.includes(type) ? 'marc21-other' : `${family}-bib`;
}

/** The leader for a record that came without one. */
export function defaultLeader(flavour: Flavour): string {
  return marks.defaultLeaders[flavour];
}
