import type { Finding, MarcRecord, Message, Severity } from '../../record/index.ts';
import { SEVERITIES, defineMessages } from '../../record/index.ts';
import type { Profile } from '../../spec/index.ts';
import { RULES, isRuleOn } from '../../validate/index.ts';
import { DUPLICATE_RULE, numbersOf, valueOfKey } from '../../inspect/index.ts';
import type { Slot } from './collection.ts';

const messages = defineMessages({
  shared: {
    en: 'Record {other} has the number {value} too. Check whether one of the two is a duplicate.',
    cs: 'Číslo {value} má i záznam {other}. Ověřte, zda nejde o duplicitní záznamy.',
  },
});

/** Undefined where the profile or the user has switched the rule off. */
export function duplicateSeverity(profile: Profile, disabled: readonly string[]): Severity | undefined {
  const rule = RULES.find(({ id }) => id === DUPLICATE_RULE);
  if (!rule || !isRuleOn(rule, profile) || disabled.includes(rule.id)) return undefined;
  return SEVERITIES.find((name) => name === profile.rules[rule.id]) ?? rule.severity;
}

function sharedMessage(key: string, owner: Slot): Message {
  return messages.shared({ key, value: valueOfKey(key), other: owner.number });
}

const BETWEEN_KEYS = '\x1e';

/**
 * Records that have a number of an earlier one. It finds what `FileCheck` finds in a stream, among
 * records that can be edited and deleted, and across all open files, since they are exported as one.
 */
export class Duplicates {
  /** A record's keys in one string, which takes a third of the memory of a list. */
  readonly #keys = new Map<number, string>();
  #owners = new Map<string, Slot>();
  #counts = new Map<number, number>();
  #compared: readonly Slot[] | undefined;
  #total = { records: 0, findings: 0 };
  #sample: Message | undefined;

  note(id: number, record: MarcRecord | undefined): void {
    const keys = record ? numbersOf(record).map(({ key }) => key) : [];
    const joined = keys.join(BETWEEN_KEYS);
    if (joined === (this.#keys.get(id) ?? '')) return;
    this.#keys.set(id, joined);
    this.#compared = undefined;
  }

  drop(id: number): void {
    if (this.#keys.delete(id)) this.#compared = undefined;
  }

  /** Does nothing while the list and its numbers are the same as last time. */
  compare(live: readonly Slot[]): void {
    if (this.#compared === live) return;
    const first = new Map<string, Slot>();
    [this.#owners, this.#counts, this.#sample] = [new Map(), new Map(), undefined];
    let findings = 0;
    for (const slot of live) {
      const joined = this.#keys.get(slot.id);
      if (!joined) continue;
      const twins: Slot[] = [];
      for (const key of joined.split(BETWEEN_KEYS)) {
        const owner = first.get(key);
        if (!owner) first.set(key, slot);
        if (!owner || owner === slot) continue;
        this.#owners.set(key, owner);
        this.#sample ??= sharedMessage(key, owner);
        if (!twins.includes(owner)) twins.push(owner);
      }
      if (twins.length > 0) this.#counts.set(slot.id, twins.length);
      findings += twins.length;
    }
    this.#total = { records: this.#counts.size, findings };
    this.#compared = live;
  }

  /** How many earlier records this one shares a number with. */
  countOf(id: number): number {
    return this.#counts.get(id) ?? 0;
  }

  total(): { records: number; findings: number; sample: Message } | undefined {
    return this.#sample && { ...this.#total, sample: this.#sample };
  }

  /** One finding for each earlier record. `isCurrent` rules out one that changed since the comparison. */
  findings(
    id: number,
    record: MarcRecord,
    severity: Severity,
    isCurrent: (slot: Slot) => boolean,
  ): Finding[] {
    const twins = new Set<Slot>();
    return numbersOf(record).flatMap(({ key, location }) => {
      const owner = this.#owners.get(key);
      if (!owner || owner.id >= id || twins.has(owner) || !isCurrent(owner)) return [];
      twins.add(owner);
      return { rule: DUPLICATE_RULE, severity, location, message: sharedMessage(key, owner), fixes: [] };
    });
  }
}
