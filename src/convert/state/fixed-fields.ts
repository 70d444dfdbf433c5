import type { Field } from '../../record/index.ts';
import type { MaterialLayout, Rules } from '../crosswalk/rules.ts';

/** A coded field being filled in. Character codes are far cheaper to overwrite than a string. */
export class Positions {
  readonly field: { readonly kind: 'control'; readonly tag: string; value: string };
  readonly chars: number[];
  private readonly blank: readonly number[];

  constructor(tag: string, blank: readonly number[]) {
    this.field = { kind: 'control', tag, value: '' };
    this.chars = blank.slice();
    this.blank = blank;
  }

  /** True while no source has given this position a code. */
  isFree(at: number): boolean {
    return this.chars[at] === this.blank[at];
  }

  set(start: number, text: string): void {
    for (let at = 0; at < text.length; at++) this.chars[start + at] = text.charCodeAt(at);
  }

  get(start: number, length = 1): string {
    let text = '';
    for (let at = start; at < start + length; at++) text += String.fromCharCode(this.chars[at] ?? 0x20);
    return text;
  }

  toString(): string {
    return String.fromCharCode(...this.chars);
  }
}

const NO_LAYOUT: MaterialLayout = { name: '', leader: /^/, blank: [], form: '' };

/** 006/01-17 are 008/18-34. */
export const SHIFT_006 = 17;

/** The leader, 006, 007 and 008 of a result. */
export class FixedFields {
  readonly leader: Positions;
  general: Positions;
  layout: MaterialLayout = NO_LAYOUT;
  /** True once 008/00-05 holds a date. */
  dated = false;
  private readonly rules: Rules;
  private readonly others: Positions[] = [];
  /** The first 006 of each material and 007 of each category. */
  private firsts: Map<string, Positions> | undefined = undefined;

  constructor(rules: Rules) {
    this.rules = rules;
    this.leader = new Positions('LDR', rules.leader);
    this.general = this.leader;
  }

  /**
   * Starts the 008, once the leader is converted. In an authority record the heading's tag decides the
   * layout.
   */
  chooseLayout(key: string): void {
    this.layout = this.rules.layouts.find(({ leader }) => leader.test(key)) ?? NO_LAYOUT;
    this.general = new Positions('008', this.layout.blank);
  }

  /** The 006 for a material that the 008 does not describe. */
  additional(material: string): Positions {
    const existing = this.firsts?.get(material);
    if (existing) return existing;
    const { blank, form } = this.rules.layouts.find(({ name }) => name === material) ?? NO_LAYOUT;
    return this.start(material, '006', [form.charCodeAt(0), ...blank.slice(18, 35)]);
  }

  physical(category: string, shared: boolean | undefined): Positions {
    const existing = shared ? this.firsts?.get(category) : undefined;
    return existing ?? this.start(category, '007', this.rules.physical.get(category) ?? []);
  }

  /** Writes out the values, and adds the fields to a result. */
  finish(fields: Field[]): void {
    for (const positions of this.others) {
      const { field } = positions;
      field.value = positions.toString();
      // A map's 007 that turned out to describe a globe is shorter.
      if (field.tag === '007')
        field.value = field.value.slice(0, this.rules.physical.get(field.value.charAt(0))?.length);
      fields.push(field);
    }
    this.general.field.value = this.general.toString();
    fields.push(this.general.field);
  }

  private start(kind: string, tag: string, blank: readonly number[]): Positions {
    const positions = new Positions(tag, blank);
    this.others.push(positions);
    this.firsts ??= new Map();
    if (!this.firsts.has(kind)) this.firsts.set(kind, positions);
    return positions;
  }
}
