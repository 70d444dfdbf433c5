// What release 1.0.0 offered. Names may be added to the product, but none of these may go.
import { expect, test } from 'vitest';
import { workFolder } from '../e2e/command.ts';
import { ENCODINGS, FORMATS } from './formats/index.ts';
import type * as Library from './index.ts';
import * as library from './index.ts';
import { RULE_IDS } from './inspect/index.ts';
import { FLAVOURS } from './record/index.ts';
import { PROFILES } from './spec/index.ts';

const words = (text: string): string[] => text.trim().split(/\s+/);

const WRITING = '-o --output --to --drop-system-fields --report';
const READING = '--from --encoding -q --quiet';

const FLAGS = {
  serve: '--port --no-open',
  cat: `${WRITING} ${READING}`,
  convert: `${WRITING} --tally --accept ${READING} --flavour --profile`,
  validate: `-o --output --json --csv --disable ${READING} --flavour --profile --overlay`,
  fix: `${WRITING} --rule --disable ${READING} --flavour --profile --overlay`,
  spec: '-o --output --profile --overlay',
};

const RULES = words(`
  annotation-language area-code authority-heading authority-status bare-delimiter base-address
  blank-position blank-signs brackets bytes-skipped cataloguing-form code-list code-supplied coded-length
  coded-position control-character convert-assumed-person convert-competing-main-entry convert-date-entered
  convert-kept-in-886 convert-malformed-embedding convert-missing-field convert-non-sort
  convert-not-converted convert-obsolete-date-type convert-omitted convert-short-field convert-two-statuses
  convert-unknown-code country date-type decomposed-letter designator directory-rebuilt double-encoding
  duplicate-field duplicate-number ean embedded-field empty-field empty-subfield encoding-converted
  encoding-guessed encoding-mislabelled extent-form field-kind field-padded field-terminator field-too-long
  field-without-tag forbidden-character heading illustrations imprint-form index-code index-note indicator
  indicator-placed indicator-unsure indicators-missing isbd-punctuation isbn isbn-hyphens ismn issn
  json-malformed konspekt language leader-mended leader-supplied lines-joined lost-character main-entry
  minimal-record missing-field missing-subfield monograph-date-type name-order name-subdivision
  nature-of-contents non-filing not-written number-text obsolete-code obsolete-field obsolete-subfield
  once-per-sigla orphan-continuation period-code period-indicator price-kept publication-year rda-type
  real-date record-cut-off record-length record-limit record-terminator record-too-long repeated-field
  repeated-subfield replacement-link script-link series-entry sigla source-indicator source-missing
  status-code stray-delimiter stray-space tag text-outside-subfield text-skipped text-unwritable title-entry
  udc udc-edition undecodable-bytes undefined-field undefined-subfield unfinished-line unicode-declared
  unreadable-record unwritable-character unwritable-code unwritable-field unwritable-indicator
  unwritable-leader unwritable-tag url xml-malformed
`);

/** The compiler fails here if the library loses one of its types. */
export type Types = [
  Library.ControlField,
  Library.Conversion,
  Library.ConvertOptions,
  Library.DataField,
  Library.Encoding,
  Library.Entry,
  Library.Field,
  Library.Finding,
  Library.Flavour,
  Library.Format,
  Library.Language,
  Library.MarcRecord,
  Library.MessageOptions,
  Library.Output,
  Library.Profile,
  Library.ReadOptions,
  Library.RecordOptions,
  Library.Severity,
  Library.Source,
  Library.Subfield,
  Library.ValidateOptions,
  Library.Writable,
  Library.WriteOptions,
];

test.each(Object.entries(FLAGS))('listek %s has its flags', (command, flags) => {
  const { stdout } = workFolder().listek(`${command} --help`);
  const offered = stdout.match(/^ {2}(-\w, )?--[a-z-]+/gm)?.flatMap((line) => words(line.replace(',', '')));
  expect(stdout).toContain(`Usage: listek ${command}`);
  expect(offered).toEqual(expect.arrayContaining(words(`${flags} --lang -h --help`)));
});

test.each(['cat', 'convert'])('listek %s accepts the flags that it ignores', (command) => {
  const { listek } = workFolder({ book: '001 1\n245 00 $aŘeka\n', local: '{"fields": {}}' });
  expect(listek(`${command} book --flavour marc21-bib --profile plain --overlay local`).status).toBe(0);
});

test('options have their values', () => {
  const values = [...FORMATS, ...ENCODINGS, ...FLAVOURS, ...PROFILES.map(({ name }) => name)];
  const released = words(`
    mrc xml mrk aleph line json
    utf-8 utf-16le utf-16be marc-8 iso-5426 windows-1250 iso-8859-2 cp852 windows-1251 windows-1252
    marc21-bib marc21-auth unimarc-bib unimarc-auth nkcr skcr plain
  `);
  expect(values).toEqual(expect.arrayContaining(released));
});

test('every rule id is known', () => {
  expect(RULES.filter((id) => !RULE_IDS.has(id))).toEqual([]);
});

test.each(['convert', 'readRecords', 'validate', 'writeRecords'] as const)('the library has %s', (name) => {
  expect(library[name]).toBeTypeOf('function');
});
