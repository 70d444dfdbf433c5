import { InputError, type Message } from '../../record/index.ts';
import { type Element, OIDS, bytesOf, child, decode, descendant, hasBit, numberOf } from './ber.ts';
import { type Quote, closeReason, diagnosticIn } from './diagnostics.ts';
import { faults } from './faults.ts';
import { OPTIONS } from './requests.ts';

// The numbers are the context tags of the module Z39-50-APDU-1995. A reply that says "no" is a thrown InputError.

const CLOSE = 48;
const ACCESS_CONTROL = 28;
const VERSION_3 = 2;
const SCAN_FAILURE = 6;

function open(message: Uint8Array, expected: number, quote: Quote): Element {
  const reply = decode(message);
  if (reply.tag === CLOSE) throw new InputError(closeReason(reply, quote));
  if (reply.tag === ACCESS_CONTROL) throw new InputError(faults.loginWanted());
  if (reply.tag !== expected) throw new InputError(faults.garbage());
  return reply;
}

/** From nonSurrogateDiagnostic or multipleNonSurDiagnostics. */
function refusal(reply: Element, quote: Quote): InputError {
  return new InputError(diagnosticIn(child(reply, 130) ?? child(reply, 205), quote) ?? faults.unexplained());
}

export interface Agreement {
  readonly canScan: boolean;
  /** Version 2 has no Close. */
  readonly canClose: boolean;
  /** The character set that the catalogue chose by name instead of the proposed UTF-8. */
  readonly charset?: string;
}

export function readInit(message: Uint8Array, quote: Quote, hasLogin: boolean): Agreement {
  const reply = open(message, 21, quote);
  if (numberOf(child(reply, 12)) === 0)
    throw new InputError(
      diagnosticIn(reply, quote) ?? (hasLogin ? faults.loginRefused() : faults.loginWanted()),
    );
  const negotiation = descendant(reply, ({ children }) => children[0]?.oid === OIDS.negotiation);
  // single-ASN1-type, response, selectedCharSets, private, externallySpecified, octet-aligned
  const name = child(negotiation, 0, 2, 1, 3, 2, 1);
  return {
    canScan: hasBit(child(reply, 4), OPTIONS.scan),
    canClose: hasBit(child(reply, 3), VERSION_3),
    charset: name && quote(bytesOf(name)).toLowerCase(),
  };
}

/** The number of hits. */
export function readSearch(message: Uint8Array, quote: Quote): number {
  const reply = open(message, 23, quote);
  const total = numberOf(child(reply, 23));
  const hasDiagnostic = child(reply, 130) ?? child(reply, 205);
  // A catalogue may call a search successful and say only by a diagnostic why it has no hits.
  if (numberOf(child(reply, 22)) === 0 || (total === 0 && hasDiagnostic)) throw refusal(reply, quote);
  return total;
}

/** A record's bytes, or why the catalogue did not send them. */
export type Hit = Uint8Array | Message;

/** At least one hit. */
export function readPresent(message: Uint8Array, quote: Quote): Hit[] {
  const reply = open(message, 25, quote);
  const records = child(reply, 28)?.children ?? [];
  if (records.length === 0) throw refusal(reply, quote);
  return records.map((namePlusRecord) => {
    const surrogate = child(namePlusRecord, 1, 2);
    if (surrogate) return diagnosticIn(surrogate, quote) ?? faults.unexplained();
    const external = child(namePlusRecord, 1, 1)?.children[0];
    const octetAligned = child(external, 1);
    return octetAligned ? bytesOf(octetAligned) : faults.notMarc();
  });
}

export function readScan(message: Uint8Array, quote: Quote): { term: Uint8Array; count?: number }[] {
  const reply = open(message, 36, quote);
  const entries = child(reply, 7, 1)?.children ?? [];
  const diagnostic = diagnosticIn(child(reply, 7, 2), quote);
  if (numberOf(child(reply, 4)) === SCAN_FAILURE) throw new InputError(diagnostic ?? faults.unexplained());
  return entries.flatMap((entry) => {
    // displayTerm, or else the term as it is indexed: general or characterString
    const term = child(entry, 0) ?? child(entry, 45) ?? child(entry, 216);
    if (entry.tag !== 1 || !term) return [];
    const occurrences = child(entry, 2);
    return [{ term: bytesOf(term), count: occurrences && numberOf(occurrences) }];
  });
}
