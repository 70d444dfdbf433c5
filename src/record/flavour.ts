import marks from '../../fieldspecs/flavours.json';
import type { Field, MarcRecord } from './record.ts';
import { subfieldValue } from './record.ts';
import { OTHER_TAG, tagNumber } from './tag-number.ts';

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

/**
 * What a field says about the flavour. `unimarc` and `authority` are weights; a negative one speaks for MARC
 * 21 or for a bibliographic record.
 */
interface Evidence {
  readonly tag: string;
  readonly code?: string;
  readonly pattern?: string;
  readonly unimarc?: number;
  readonly authority?: number;
}

/**
 * Evidence compiled for one question: UNIMARC or not, authority or not. All have the same keys, which keeps
 * access fast.
 */
interface Criterion {
  readonly code: string | undefined;
  readonly pattern: RegExp | undefined;
  readonly weight: number;
}

/** By tag number. */
function criteriaFor(question: 'unimarc' | 'authority'): (Criterion[] | undefined)[] {
  const criteria = Array.from<Criterion[] | undefined>({ length: OTHER_TAG + 1 });
  for (const { tag, code, pattern, [question]: weight } of marks.marks as Evidence[]) {
    if (weight === undefined) continue;
    const criterion = { code, pattern: pattern === undefined ? undefined : new RegExp(pattern), weight };
    (criteria[tagNumber(tag)] ??= []).push(criterion);
  }
  return criteria;
}

const UNIMARC_TESTS = criteriaFor('unimarc');
const AUTHORITY_TESTS = criteriaFor('authority');

function weigh(fields: readonly Field[], criteriaByTag: readonly (Criterion[] | undefined)[]): number {
  let sum = 0;
  let previous = -1;
  for (const field of fields) {
    const number = tagNumber(field.tag);
    const criteria = number === previous ? undefined : criteriaByTag[number];
    previous = number;
    if (!criteria) continue;
    for (const { code, pattern, weight } of criteria) {
      const value = field.kind === 'control' ? field.value : code ? subfieldValue(field, code) : '';
      if (value !== undefined && (!pattern || pattern.test(value))) sum += weight;
    }
  }
  return sum;
}

/** Fields outweigh the leader in telling the formats apart, as systems write `4500` in UNIMARC too. */
export function detectFlavour({ leader, fields }: MarcRecord): Flavour {
  const type = leader.charAt(6).trim();
  const entryMap = leader.endsWith('4500') ? -0.5 : /450.$/.test(leader) ? 0.5 : 0;
  const family = weigh(fields, UNIMARC_TESTS) + entryMap > 0 ? 'unimarc' : 'marc21';
  const isTyped = type !== '' && leader.length === 24;
  const authority = isTyped
    ? marks.authorityTypes[family].includes(type)
    : weigh(fields, AUTHORITY_TESTS) > 0;
  if (family === 'unimarc') return authority ? 'unimarc-auth' : 'unimarc-bib';
  if (authority) return 'marc21-auth';
  return isTyped && marks.otherTypes.includes(type) ? 'marc21-other' : 'marc21-bib';
}

/** The leader for a record that came without one. */
export function defaultLeader(flavour: Flavour): string {
  return marks.defaultLeaders[flavour];
}
