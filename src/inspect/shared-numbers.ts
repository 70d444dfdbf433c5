import type { Finding, Location, MarcRecord, Severity } from '../record/index.ts';
import { SEVERITIES, defineMessages, fingerprint } from '../record/index.ts';
import { profileNamed } from '../spec/index.ts';
import { RULES, isRuleOn, recordNumbers } from '../validate/index.ts';
import { FirstOwners } from './first-owners.ts';
import type { CheckSettings } from './settings.ts';

export const DUPLICATE_RULE = 'duplicate-number';

const rule = RULES.find(({ id }) => id === DUPLICATE_RULE);

const messages = defineMessages({
  shared: {
    en: 'Record {other} has the number {value} too. Check whether one of the two is a duplicate.',
    cs: 'Číslo {value} má i záznam {other}. Ověřte, zda nejde o duplicitní záznamy.',
  },
});

const IN_KEY = '\x1f';

/** Equal keys mean the same number. */
export interface KeyedNumber {
  readonly key: string;
  readonly location: Location;
}

/** The numbers that no other record should have. */
export function numbersOf(record: MarcRecord): KeyedNumber[] {
  // Joining copies the text; a string cut from a record would keep all of that record in memory.
  return recordNumbers(record).map(({ location, source = '', value }) => ({
    key: [location.tag, source, value].join(IN_KEY),
    location,
  }));
}

function valueOfKey(key: string): string {
  return key.slice(key.lastIndexOf(IN_KEY) + 1);
}

/** The fingerprints of a record's numbers: all that `SharedNumbers.add` needs to know of it. */
export function numberPrints(record: MarcRecord): number[] {
  return numbersOf(record).map(({ key }) => fingerprint(key));
}

/**
 * Finds the records of one file that have a number of an earlier record. Records are numbered from 1 and
 * added in file order. When a record's numbers or place change, make a new one and add the prints again.
 */
export class SharedNumbers {
  /** Undefined where the profile or the user has switched the rule off. Nothing is found then. */
  readonly severity: Severity | undefined;
  readonly #owners = new FirstOwners();

  constructor({ profile: name, disabledRules }: CheckSettings) {
    const profile = profileNamed(name);
    if (!rule || !isRuleOn(rule, profile) || disabledRules.includes(rule.id)) return;
    this.severity = SEVERITIES.find((severity) => severity === profile.rules[rule.id]) ?? rule.severity;
  }

  /** Notes a record, and returns with how many earlier records it shares a number. */
  add(prints: Iterable<number>, number: number): number {
    if (!this.severity) return 0;
    const earlier: number[] = [];
    for (const print of prints) {
      const owner = this.#owners.claim(print, number);
      if (owner < number && !earlier.includes(owner)) earlier.push(owner);
    }
    return earlier.length;
  }

  /** One finding for each earlier record that has one of these numbers. The record is not noted. */
  findings(record: MarcRecord, number: number): Finding[] {
    return this.#compare(numbersOf(record), number, false);
  }

  /** `findings` and `add` in one, for a stream. */
  check(numbers: readonly KeyedNumber[], number: number): Finding[] {
    return this.#compare(numbers, number, true);
  }

  #compare(numbers: readonly KeyedNumber[], number: number, adds: boolean): Finding[] {
    const { severity } = this;
    const findings: Finding[] = [];
    if (!severity) return findings;
    const earlier: number[] = [];
    for (const { key, location } of numbers) {
      const print = fingerprint(key);
      const other = adds ? this.#owners.claim(print, number) : (this.#owners.get(print) ?? number);
      if (other >= number || earlier.includes(other)) continue;
      earlier.push(other);
      const message = messages.shared({ key, value: valueOfKey(key), other });
      findings.push({ rule: DUPLICATE_RULE, severity, location, message, fixes: [] });
    }
    return findings;
  }
}
