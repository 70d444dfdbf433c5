import type { Edit, Flavour, MarcRecord, Message } from '../../record/index.ts';

/** What offers are made from. The record is the form's, with its drafts. */
export interface OfferContext {
  readonly record: MarcRecord;
  readonly flavour: Flavour;
  /** The profile follows Czech practice. */
  readonly czech: boolean;
  /** Empty until the library has given its own. */
  readonly sigla: string;
}

/** A change that follows from the field at the cursor, made only when the cataloguer takes it. */
export interface FieldOffer {
  readonly label: Message;
  readonly edits: readonly Edit[];
}

export type ByFlavour<Value> = Partial<Record<Flavour, Value>>;

/** Without the ISBD mark that leads to the next subfield. A full stop stays: it may end an abbreviation. */
export function bare(text: string): string {
  return text.replace(/[\s,:;/=]+$/, '').trim();
}
