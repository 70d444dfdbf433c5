import { type AsnType, Constructed, Integer, ObjectIdentifier, Primitive, fromBER } from 'asn1js';
import { InputError } from '../../record/index.ts';
import { faults } from './faults.ts';
import { MAX_DEPTH } from './framing.ts';

// Z39.50 gives nearly every value a context tag in place of its type's own, so asn1js cannot know the types.
// These functions write and read values by that tag.

const UNIVERSAL = 1;
const CONTEXT = 3;
export const TYPES = { integer: 2, external: 8, sequence: 16, visibleString: 26 } as const;

export const OIDS = {
  bib1: '1.2.840.10003.3.1',
  diagnostics: '1.2.840.10003.4.1',
  unimarc: '1.2.840.10003.5.1',
  marc21: '1.2.840.10003.5.10',
  negotiation: '1.2.840.10003.15.3',
  utf8: '1.0.10646.1.0.8',
} as const;

export function tagged(tagNumber: number, ...value: AsnType[]): AsnType {
  return new Constructed({ idBlock: { tagClass: CONTEXT, tagNumber }, value });
}

export function universal(tagNumber: number, ...value: AsnType[]): AsnType {
  return new Constructed({ idBlock: { tagClass: UNIVERSAL, tagNumber }, value });
}

export function octets(tagNumber: number, value: Uint8Array | string): AsnType {
  const valueHex = typeof value === 'string' ? new TextEncoder().encode(value) : value;
  return new Primitive({ idBlock: { tagClass: CONTEXT, tagNumber }, valueHex });
}

const implicit = (tag: number, { valueBlock }: AsnType): AsnType =>
  octets(tag, new Uint8Array(valueBlock.toBER()));

export const integer = (tag: number, value: number): AsnType => implicit(tag, new Integer({ value }));
export const boolean = (tag: number, value: boolean): AsnType => octets(tag, Uint8Array.of(value ? 0xff : 0));

export function oid(value: string, tag?: number): AsnType {
  const identifier = new ObjectIdentifier({ value });
  return tag === undefined ? identifier : implicit(tag, identifier);
}

/** A bit string in which the numbered bits are set. Its first byte counts the unused bits at the end. */
export function bits(tag: number, set: readonly number[]): AsnType {
  const bytes = new Uint8Array(2 + (Math.max(...set) >> 3));
  for (const bit of set) bytes[1 + (bit >> 3)] = (bytes[1 + (bit >> 3)] ?? 0) | (0x80 >> (bit % 8));
  return octets(tag, bytes);
}

export const encode = (value: AsnType): Uint8Array => new Uint8Array(value.toBER());

/** A decoded value. It has a context `tag` or a universal `type`. */
export interface Element {
  readonly tag?: number;
  readonly type?: number;
  readonly oid?: string;
  readonly children: readonly Element[];
  /** The content, unless the value is constructed. */
  readonly content?: Uint8Array;
}

function elementOf(block: AsnType): Element {
  const { idBlock, lenBlock, valueBlock } = block;
  const name = {
    tag: idBlock.tagClass === CONTEXT ? idBlock.tagNumber : undefined,
    type: idBlock.tagClass === UNIVERSAL ? idBlock.tagNumber : undefined,
  };
  if (idBlock.isConstructed)
    return { ...name, children: (valueBlock as { value: AsnType[] }).value.map(elementOf) };
  const start = idBlock.blockLength + lenBlock.blockLength;
  const content = block.valueBeforeDecodeView.subarray(start, start + lenBlock.length);
  return {
    ...name,
    children: [],
    content,
    oid: block instanceof ObjectIdentifier ? block.getValue() : undefined,
  };
}

export function decode(message: Uint8Array): Element {
  try {
    const options = { maxDepth: MAX_DEPTH, maxNodes: 50_000, parseEmbedded: false, requireFullInput: true };
    const { offset, result } = fromBER(message, options);
    if (offset !== -1) return elementOf(result);
  } catch {
    // asn1js reports most damage by the offset, but throws on a malformed date or string.
  }
  throw new InputError(faults.garbage());
}

/** The value at a path of context tags. */
export function child(parent: Element | undefined, ...path: number[]): Element | undefined {
  return path.reduce((element, tag) => element?.children.find((each) => each.tag === tag), parent);
}

/** The first value, at any depth, that passes the test. */
export function descendant(
  element: Element | undefined,
  test: (each: Element) => boolean,
): Element | undefined {
  if (!element || test(element)) return element;
  for (const each of element.children) {
    const found = descendant(each, test);
    if (found) return found;
  }
  return undefined;
}

/** BER lets a string come whole or as a list of pieces. */
export function bytesOf({ content, children }: Element): Uint8Array {
  return content ?? Buffer.concat(children.map(bytesOf));
}

/** A count, code or boolean that the protocol demands, read without a sign. */
export function numberOf(element: Element | undefined): number {
  const value = element?.content?.length ? element.content.reduce((sum, byte) => sum * 256 + byte, 0) : NaN;
  if (!Number.isSafeInteger(value)) throw new InputError(faults.garbage());
  return value;
}

export function hasBit(element: Element | undefined, bit: number): boolean {
  return ((element?.content?.[1 + (bit >> 3)] ?? 0) & (0x80 >> (bit % 8))) !== 0;
}
