import { type AsnType, VisibleString } from 'asn1js';
import type { Catalogue } from '../catalogue.ts';
import { OIDS, TYPES, bits, boolean, encode, integer, octets, oid, tagged, universal } from './ber.ts';
import { MAX_REPLY_BYTES } from './framing.ts';

// The numbers are the context tags of the module Z39-50-APDU-1995, and the comments its names for them.

export const OPTIONS = { search: 0, present: 1, scan: 7, negotiation: 17 } as const;

/** The one name that a server must accept even if it has no named result sets. */
const RESULT_SET = 'default';
/** A server may overshoot the size that is agreed, so it is well under the size that is refused. */
const MESSAGE_BYTES = MAX_REPLY_BYTES / 2;

/** A term with its Bib-1 attributes, each a type and a value. */
export interface Operand {
  readonly attributes: readonly (readonly [type: number, value: number])[];
  readonly term: Uint8Array;
}

function authentication({ user, password }: Catalogue): AsnType[] {
  if (user === undefined && password === undefined) return [];
  // A name alone goes as the "open" form, which also serves catalogues that want "name/password" in one string.
  if (password === undefined) return [tagged(7, new VisibleString({ value: user }))];
  const userId = user === undefined ? [] : [octets(1, user)];
  return [tagged(7, universal(TYPES.sequence, ...userId, octets(2, password)))];
}

function utf8Proposal(): AsnType {
  // proposal { proposedCharSets { iso10646 { encodingLevel } }, recordsInSelectedCharSets }
  const proposal = tagged(1, tagged(1, tagged(2, oid(OIDS.utf8, 2))), boolean(3, true));
  // otherInfo { { externallyDefinedInfo { direct-reference, single-ASN1-type } } }
  return tagged(201, universal(TYPES.sequence, tagged(4, oid(OIDS.negotiation), tagged(0, proposal))));
}

export function initRequest(catalogue: Catalogue, proposesUtf8: boolean): Uint8Array {
  const { search, present, scan, negotiation } = OPTIONS;
  return encode(
    tagged(
      20,
      bits(3, [0, 1, 2]), // protocolVersion: 1 to 3
      bits(4, [search, present, scan, ...(proposesUtf8 ? [negotiation] : [])]),
      integer(5, MESSAGE_BYTES), // preferredMessageSize
      integer(6, MESSAGE_BYTES), // exceptionalRecordSize
      ...authentication(catalogue),
      octets(111, 'Listek'), // implementationName
      ...(proposesUtf8 ? [utf8Proposal()] : []),
    ),
  );
}

function attributesPlusTerm({ attributes, term }: Operand): AsnType {
  const list = attributes.map(([type, value]) =>
    universal(TYPES.sequence, integer(120, type), integer(121, value)),
  );
  return tagged(102, tagged(44, ...list), octets(45, term));
}

/** Joined by AND in halves, so that a long title does not nest deeper than a server reads. */
function allOf(operands: readonly Operand[]): AsnType {
  if (operands.length <= 1) return tagged(0, ...operands.map(attributesPlusTerm));
  const half = Math.ceil(operands.length / 2);
  return tagged(1, allOf(operands.slice(0, half)), allOf(operands.slice(half)), tagged(46, octets(0, '')));
}

const databaseNames = (tag: number, names: readonly string[]): AsnType =>
  tagged(tag, ...names.map((name) => octets(105, name)));

export function searchRequest(databases: readonly string[], operands: readonly Operand[]): Uint8Array {
  return encode(
    tagged(
      22,
      // These three bounds ask for the count alone, with no records.
      integer(13, 0),
      integer(14, 1),
      integer(15, 0),
      boolean(16, true), // replaceIndicator
      octets(17, RESULT_SET),
      databaseNames(18, databases),
      tagged(21, tagged(1, oid(OIDS.bib1), allOf(operands))), // query { type-1 }
    ),
  );
}

/** `start` counts from 1. */
export function presentRequest(
  start: number,
  count: number,
  syntax: Catalogue['syntax'] = 'marc21',
): Uint8Array {
  const fullRecords = tagged(19, octets(0, 'F'));
  return encode(
    tagged(
      24,
      octets(31, RESULT_SET),
      integer(30, start),
      integer(29, count),
      fullRecords,
      oid(OIDS[syntax], 104),
    ),
  );
}

export function scanRequest(databases: readonly string[], start: Operand, count: number): Uint8Array {
  return encode(
    tagged(
      35,
      databaseNames(3, databases),
      oid(OIDS.bib1),
      attributesPlusTerm(start),
      integer(5, 0), // stepSize
      integer(6, count), // numberOfTermsRequested
      integer(7, 1), // preferredPositionInResponse
    ),
  );
}

/** Its reason is "finished". */
export const closeRequest = (): Uint8Array => encode(tagged(48, integer(211, 0)));
