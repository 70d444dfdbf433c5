const BLANK = 0x20;
const FIELD_END = 0x1e;
const DELIMITER = 0x1f;
const ASCII = 0x80;
/** The alphabets of Europe and their punctuation lie below this code, and need few enough states for a byte. */
const UNITS = 0x2200;

// The states. Any other byte than those expected leads to state 0, which is never left.
/** In indicators, or in a control field. */
const HEAD = 1;
const CODE = 2;
/** At the start of a value, or after a blank. */
const GAP = 3;
const WORD = 4;

/**
 * Finds from the bytes of a record that its subfields hold only ordinary characters, with single blanks between
 * words. Most records are such, and bytes are quicker to walk than strings.
 */
export class ByteFilter {
  /** The next state, by the state times 256 plus the byte. */
  private readonly next = new Uint8Array(0x10000);

  constructor(isOrdinary: (unit: number) => boolean) {
    const { next } = this;
    const encoder = new TextEncoder();
    const sequence = new Uint8Array(3);
    let states = WORD;
    for (let unit = BLANK + 1; unit < UNITS; unit++) {
      if (!isOrdinary(unit)) continue;
      const last = encoder.encodeInto(String.fromCharCode(unit), sequence).written - 1;
      let state = WORD;
      for (let at = 0; at < last; at++) state = next[(state << 8) | (sequence[at] as number)] ||= ++states;
      next[(state << 8) | (sequence[last] as number)] = WORD;
    }
    next.copyWithin(GAP << 8, WORD << 8, (WORD + 1) << 8);
    next.fill(HEAD, HEAD << 8, (HEAD + 1) << 8);
    next.fill(GAP, (CODE << 8) | BLANK, (CODE << 8) | ASCII);
    next[(HEAD << 8) | DELIMITER] = next[(WORD << 8) | DELIMITER] = CODE;
    next[(WORD << 8) | FIELD_END] = HEAD;
    next[(WORD << 8) | BLANK] = GAP;
  }

  /** Of ISO 2709 in UTF-8 with so many fields. False only means that the values have to be looked at. */
  hasOrdinarySubfields(bytes: Uint8Array, fields: number): boolean {
    const { next } = this;
    let state = HEAD;
    let ends = 0;
    for (let at = bytes.indexOf(FIELD_END) + 1, { length } = bytes; at < length; at++) {
      const byte = bytes[at] as number;
      state = next[(state << 8) | byte] as number;
      ends += +(byte === FIELD_END);
    }
    // A terminator inside a value would have hidden the rest of it.
    return state === HEAD && ends === fields;
  }
}
