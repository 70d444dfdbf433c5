import bib1 from '../../../fieldspecs/catalogues/bib-1.json';
import type { Label, Message } from '../../record/index.ts';
import { type Element, OIDS, TYPES, bytesOf, child, descendant, numberOf } from './ber.ts';
import { faults } from './faults.ts';

/** Turns a catalogue's own remark into text that may be shown. */
export type Quote = (bytes: Uint8Array) => string;

const UNKNOWN: Label = { en: 'The catalogue reports an error', cs: 'Katalog hlásí chybu' };
const NO_REASON: Label = { en: 'no reason given', cs: 'bez udání důvodu' };

function meaningOf(table: readonly (Label & { codes: number[] })[], code: number): Label | undefined {
  const row = table.find(({ codes }) => codes.includes(code));
  return row && { en: row.en, cs: row.cs };
}

/** A remark may repeat the login, and is shown in pages and terminals: it loses the password and control codes. */
export function quoting(decode: (bytes: Uint8Array) => string, password: string | undefined): Quote {
  return (bytes) => {
    // The password was sent as UTF-8, whatever the catalogue's encoding, and comes back as those bytes.
    const text = password ? decode(bytes).replaceAll(decode(Buffer.from(password)), '***') : decode(bytes);
    return text
      .replace(/[\p{Cc}\p{Cf}\s]+/gu, ' ')
      .trim()
      .slice(0, 200);
  };
}

/** Wherever a diagnostic is wrapped, it is a set's identifier, a condition, and perhaps a remark. */
const isDiagnostic = ({ children: [set, condition] }: Element): boolean =>
  set?.oid !== undefined && condition?.type === TYPES.integer;

/** The first diagnostic within `element`, in plain words. */
export function diagnosticIn(element: Element | undefined, quote: Quote): Message | undefined {
  const [set, code, addinfo] = descendant(element, isDiagnostic)?.children ?? [];
  if (!set) return undefined;
  const condition = numberOf(code);
  const meaning = set.oid === OIDS.diagnostics ? meaningOf(bib1.diagnostics, condition) : undefined;
  const remark = addinfo && quote(bytesOf(addinfo));
  return faults.diagnostic({ meaning: meaning ?? UNKNOWN, condition, detail: remark ? `: ${remark}` : '' });
}

/** Why the catalogue sent Close. */
export function closeReason(close: Element, quote: Quote): Message {
  const information = child(close, 3);
  const remark = information && quote(bytesOf(information));
  const reason = meaningOf(bib1.closeReasons, numberOf(child(close, 211))) ?? NO_REASON;
  return faults.closed({ reason, detail: remark ? ` (${remark})` : '' });
}
