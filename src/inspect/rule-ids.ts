import { AUTHORITY_RULES } from '../authority/index.ts';
import { RULES } from '../validate/index.ts';
import { STRAY_RULE } from './notes.ts';

// Readers, writers and the converter name a rule where they report it. A test holds these lists to their source.

const READER_RULES = [
  'bare-delimiter',
  'base-address',
  'blank-signs',
  'bytes-skipped',
  'code-supplied',
  'direction-marks',
  'delimiter-unknown',
  'directory-rebuilt',
  'encoding-converted',
  'encoding-guessed',
  'encoding-mislabelled',
  'encoding-unrecognised',
  'field-padded',
  'field-terminator',
  'field-without-tag',
  'file-cut-off',
  'indicator-placed',
  'indicator-unsure',
  'indicators-missing',
  'isis-layout',
  'json-malformed',
  'leader-mended',
  'leader-supplied',
  'lines-joined',
  'orphan-continuation',
  'price-kept',
  'record-cut-off',
  'record-length',
  'record-limit',
  'record-terminator',
  'table-cell-unfit',
  'table-column-skipped',
  'table-number-rounded',
  'table-row-doubtful',
  'table-row-skipped',
  'text-outside-subfield',
  'text-skipped',
  'undecodable-bytes',
  'unreadable-record',
  'xml-malformed',
];

const WRITER_RULES = [
  'field-too-long',
  'not-written',
  'record-too-long',
  'table-cell-changed',
  'table-columns-unfit',
  'table-limit',
  'text-unwritable',
  'unicode-declared',
  'unwritable-character',
  'unwritable-code',
  'unwritable-field',
  'unwritable-indicator',
  'unwritable-leader',
  'unwritable-tag',
  'xml-field-order',
  'xml-system-field',
];

const CONVERSION_RULES = [
  'convert-assumed-person',
  'convert-competing-main-entry',
  'convert-date-entered',
  'convert-kept-in-886',
  'convert-malformed-embedding',
  'convert-missing-field',
  'convert-non-sort',
  'convert-not-converted',
  'convert-obsolete-date-type',
  'convert-omitted',
  'convert-short-field',
  'convert-two-statuses',
  'convert-unknown-code',
];

/** Every id that a finding can have, whoever reports it. */
export const RULE_IDS: ReadonlySet<string> = new Set([
  ...RULES.map(({ id }) => id),
  ...READER_RULES,
  ...WRITER_RULES,
  ...CONVERSION_RULES,
  ...AUTHORITY_RULES.map(({ id }) => id),
  STRAY_RULE,
]);
