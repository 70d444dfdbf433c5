import type { DataField } from '../../record/index.ts';
import { formatLocation, subfieldValue } from '../../record/index.ts';
import { keep } from '../fields/carry.ts';
import type { FieldRule } from '../crosswalk/rules.ts';
import { choose } from '../fields/conditions.ts';
import { indicator } from '../fields/indicator.ts';
import type { ConversionState } from '../state/conversion-state.ts';
import { messages } from '../messages.ts';
import { nonFilingCount } from '../values/nonsort.ts';
import { punctuate } from '../values/punctuation.ts';
import { FieldWriter } from '../fields/field-writer.ts';
import { hasContent, hasEmbedded, partsOf, writeLinked } from './embedded.ts';
import { relate } from './relationship.ts';
import { nameThesaurus } from './subject.ts';

/** `Name (1821-1881)` at the end of an unstructured name, before any closing mark. */
const NAME_WITH_DATES = /^(.+) \(([^()]*\d[^()]*)\)\.?$/;
/** `Name, 1924-1989`, likewise. */
const NAME_WITH_YEARS = /^(.+), (\d{3,4}-(?:\d{3,4})?)\.?$/;

/**
 * For a name given as one string: tells surname from forename by the comma, and moves dates to $d.
 */
function shapePlainName(state: ConversionState, source: DataField, writer: FieldWriter): void {
  const name = writer.find('a');
  if (!name) return;
  const index = source.subfields.findIndex(({ code }) => code === 'a');
  const [, bare, dates] = NAME_WITH_DATES.exec(name.value) ?? NAME_WITH_YEARS.exec(name.value) ?? [];
  const inverted = /^[^(]*, /.test(bare ?? name.value);
  writer.field.ind1 = inverted ? '1' : '0';
  if (bare !== undefined && dates !== undefined) {
    const value = writer.find('t') ? punctuate(dates, '.') : dates;
    name.value = punctuate(bare, ',');
    state.converted(index, writer.open('d', value, writer.field.subfields.indexOf(name) + 1));
  } else if (!inverted) {
    const location = state.locate(index);
    const values = { place: formatLocation(location), value: subfieldValue(source, 'a') ?? '' };
    state.note('convert-assumed-person', 'notice', location, messages.assumedPerson(values));
  }
}

/**
 * Converts a name/title access point. The row gives the tag for a title alone. If there is a name, its kind
 * decides the last two digits of the tag and the first indicator.
 */
export function nameTitle(state: ConversionState, source: DataField, rule: FieldRule): void {
  if (!hasContent(state, source, rule)) return keep(state, source, 'keptUnusable');
  const writer = new FieldWriter(state, rule, source);
  const { field } = writer;
  const block = rule.to.charAt(0);
  const parts = hasEmbedded(source)
    ? partsOf(source).flatMap(({ field: part }) => (part?.kind === 'data' ? [part] : []))
    : [];
  const ruleOf = (part: DataField): FieldRule | undefined => choose(state, rule.embeds?.get(part.tag), part);
  const name = parts.find((part) => ruleOf(part)?.to && subfieldValue(part, 'a')?.trim());
  const nameRule = name && ruleOf(name);
  writeLinked(state, writer, source, rule);

  const title = writer.find('t');
  const counted = rule.ind1 === 'nonfiling' ? 'ind1' : 'ind2';
  if (writer.find('a')) {
    field.tag = block + (nameRule?.to.slice(1) ?? '00');
    if (rule.ind2 === 'nonfiling') field.ind2 = ' ';
    if (name && nameRule) field.ind1 = indicator(nameRule.ind1, name);
    else shapePlainName(state, source, writer);
  } else {
    if (title) title.code = 'a';
    const titled = parts.find((part) => ruleOf(part)?.subfields.get('a')?.to === 't');
    field[counted] = nonFilingCount(
      (titled ? subfieldValue(titled, 'a') : subfieldValue(source, 't')) ?? '',
      ' ',
    );
    // A title as it stands on the item is an uncontrolled entry.
    if (
      field.tag === '730' &&
      titled?.tag === '200' &&
      field.subfields.every(({ code }) => 'ahnp5'.includes(code))
    )
      field.tag = '740';
  }
  // The ISSN of a series goes last wherever the source has it, so only here is it known what its comma ends.
  const beforeIssn =
    block === '8' && field.subfields[field.subfields.findIndex(({ code }) => code === 'x') - 1];
  if (beforeIssn) beforeIssn.value = punctuate(beforeIssn.value, ',');
  if (rule.subfields.has('2') && rule.ind2 === undefined) nameThesaurus(state, source, writer);
  if (rule.subfields.get('5')?.to === 'w') relate(state, source, writer);
  writer.finish();
}
