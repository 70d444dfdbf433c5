import type { Field } from '../../record/index.ts';
import { unitAt } from '../../record/index.ts';
import type { Content } from '../authoring/index.ts';
import { ByteFilter } from './byte-filter.ts';

const BLANK = 0x20;
const CODE_UNITS = 0x10000;
const IRREGULAR_SPACING = 1;
const OTHER_WHITE_SPACE = /[^\S ]/;
/** Further patterns share these bits, which costs some needless checks and loses no finding. */
const BITS_FOR_PATTERNS = 29;

/**
 * Finds, in one pass over a field's text, which of the contents that rules name in `containing` it has.
 * Each content is one bit of the result. Most fields have none, so those rules are not called for them.
 */
export class ContentFilter {
  /** The bits of each UTF-16 code unit. On short values a table is faster than a regular expression. */
  private readonly table = new Int32Array(CODE_UNITS);
  private readonly bits = new Map<Content, number>([['irregular spacing', IRREGULAR_SPACING]]);

  constructor(contents: readonly Content[]) {
    const units = new Uint16Array(CODE_UNITS);
    for (let unit = 0; unit < CODE_UNITS; unit++) units[unit] = unit;
    // The decoder turns lone surrogates into U+FFFD, which a pattern may match, so they are left out.
    const everyCharacter = new TextDecoder('utf-16le').decode(units.fill(BLANK, 0xd800, 0xe000));
    for (const content of new Set(contents)) {
      const bit = this.bits.get(content) ?? 2 << (this.bits.size % BITS_FOR_PATTERNS);
      this.bits.set(content, bit);
      const { source, flags } = content instanceof RegExp ? content : OTHER_WHITE_SPACE;
      for (const { index } of everyCharacter.matchAll(new RegExp(source, `${flags.replace('g', '')}g`)))
        this.table[index] = (this.table[index] ?? 0) | bit;
    }
  }

  /** Tells by a record's bytes that its subfields have none of these bits. */
  byteFilter(bits: number): ByteFilter {
    return new ByteFilter((unit) => ((this.table[unit] as number) & bits) === 0);
  }

  bitOf(content: Content): number {
    return this.bits.get(content) ?? 0;
  }

  bitsIn(field: Field): number {
    if (field.kind === 'control') {
      // Blanks are ordinary in a control field, unless it has nothing else.
      const characters = this.bitsInValue(field.value) & ~IRREGULAR_SPACING;
      return field.value.trim() === '' ? characters | IRREGULAR_SPACING : characters;
    }
    const { subfields } = field;
    let found = subfields.length === 0 ? IRREGULAR_SPACING : 0;
    for (const { value } of subfields) found |= this.bitsInValue(value);
    return found;
  }

  private bitsInValue(value: string): number {
    const { table } = this;
    let found = 0;
    // Starting from a blank makes a leading blank look like two in a row, and an empty value end in one.
    let previous = BLANK;
    for (let at = 0, { length } = value; at < length; at++) {
      const unit = unitAt(value, at);
      // The comparison gives 1, the bit of irregular spacing, when this unit and the last are both blanks.
      found |= (table[unit] as number) | +(((unit ^ BLANK) | (previous ^ BLANK)) === 0);
      previous = unit;
    }
    return previous === BLANK ? found | IRREGULAR_SPACING : found;
  }
}
