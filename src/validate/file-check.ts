import type { Finding, MarcRecord } from '../record/index.ts';
import { SEVERITIES, defineMessages } from '../record/index.ts';
import type { Specification } from '../spec/index.ts';
import type { ValidateOptions } from './engine.ts';
import { isRuleOn } from './rule.ts';
import { RULES } from './rules/index.ts';

const messages = defineMessages({
  shared: {
    en: 'Record {other} has the number {value} too. Check whether one of the two is a duplicate.',
    cs: 'Číslo {value} má i záznam {other}. Ověřte, zda nejde o duplicitní záznamy.',
  },
});

const FILE_RULES = RULES.filter((rule) => rule.numbers);
const SLOTS = 2 ** 20;
const MOST_NUMBERS = 750_000;

/** 52 bits from two multiplicative hashes, and never 0, which marks a free slot. */
function fingerprint(text: string): number {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    low = Math.imul(low ^ unit, 0x01000193);
    high = Math.imul((high ^ unit) + (high >>> 15), 0x85ebca6b);
  }
  return (low >>> 0) * SLOTS + (high >>> 12) || 1;
}

/**
 * The checks that need the earlier records of a file. Make one for a file and give it each record once.
 * It keeps fingerprints in a table of fixed size (12 MB), so memory stays flat however long the file is.
 */
export class FileCheck {
  private readonly fingerprints = new Float64Array(SLOTS);
  private readonly owners = new Uint32Array(SLOTS);
  private count = 0;

  /** `number` is the record's place in its file, from 1. */
  check(
    record: MarcRecord,
    number: number,
    specification: Specification,
    options: ValidateOptions = {},
  ): Finding[] {
    const { profile } = specification;
    const findings: Finding[] = [];
    for (const rule of FILE_RULES) {
      if (!isRuleOn(rule, profile) || options.disabled?.includes(rule.id)) continue;
      const twins = [number];
      for (const { value, source = '', location } of rule.numbers?.(record) ?? []) {
        const other = this.firstOwner(`${location.tag}${source} ${value}`, number);
        if (twins.includes(other)) continue;
        twins.push(other);
        const severity = SEVERITIES.find((name) => name === profile.rules[rule.id]) ?? rule.severity;
        findings.push({
          rule: rule.id,
          severity,
          location,
          message: messages.shared({ value, other }),
          fixes: [],
        });
      }
    }
    return findings;
  }

  private firstOwner(key: string, number: number): number {
    const print = fingerprint(key);
    let slot = print & (SLOTS - 1);
    while (this.fingerprints[slot] !== 0 && this.fingerprints[slot] !== print) slot = (slot + 1) % SLOTS;
    if (this.fingerprints[slot] === print) return this.owners[slot] ?? number;
    if (this.count++ < MOST_NUMBERS) {
      this.fingerprints[slot] = print;
      this.owners[slot] = number;
    }
    return number;
  }
}
