import type { DataField } from '../../record/index.ts';
import { formatLocation, subfieldValue } from '../../record/index.ts';
import { keep } from '../carry.ts';
import type { FieldRule } from '../compile.ts';
import { choose } from '../conditions.ts';
import { indicator } from '../indicator.ts';
import type { Job } from '../job.ts';
import { messages } from '../messages.ts';
import { nonFilingCount } from '../nonsort.ts';
import { punctuate } from '../punctuation.ts';
import { Writer } from '../writer.ts';
import { hasContent, hasEmbedded, partsOf, writeLinked } from './embedded.ts';
import { relate } from './relationship.ts';
import { nameThesaurus } from './subject.ts';

/** `Name (1821-1881)` at the end of an unstructured name, before any closing mark. */
const NAME_WITH_DATES = /^(.+) \(([^()]*\d[^()]*)\)\.?$/;

/** A name given as one string, whose kind only its shape can tell. */
function shapePlainName(job: Job, source: DataField, writer: Writer): void {
  const name = writer.find('a');
  if (!name) return;
  const index = source.subfields.findIndex(({ code }) => code === 'a');
  const [, bare, dates] = NAME_WITH_DATES.exec(name.value) ?? [];
  const inverted = /^[^(]*, /.test(name.value);
  writer.field.ind1 = inverted ? '1' : '0';
  if (bare !== undefined && dates !== undefined) {
    const value = writer.find('t') ? punctuate(dates, '.') : dates;
    name.value = punctuate(bare, ',');
    job.converted(index, writer.open('d', value, writer.field.subfields.indexOf(name) + 1));
  } else if (!inverted) {
    const location = job.locate(index);
    const values = { place: formatLocation(location), value: subfieldValue(source, 'a') ?? '' };
    job.note('convert-assumed-person', 'notice', location, messages.assumedPerson(values));
  }
}

/**
 * An access point of a name and a title. The row gives the tag for a title alone; a name decides the last two
 * digits and the first indicator instead.
 */
export function nameTitle(job: Job, source: DataField, rule: FieldRule): void {
  if (!hasContent(job, source, rule)) return keep(job, source, 'keptUnusable');
  const writer = new Writer(job, rule, source);
  const { field } = writer;
  const block = rule.to.charAt(0);
  const parts = hasEmbedded(source)
    ? partsOf(source).flatMap(({ field: part }) => (part?.kind === 'data' ? [part] : []))
    : [];
  const ruleOf = (part: DataField): FieldRule | undefined => choose(job, rule.embeds?.get(part.tag), part);
  const name = parts.find((part) => ruleOf(part)?.to && subfieldValue(part, 'a')?.trim());
  const nameRule = name && ruleOf(name);
  writeLinked(job, writer, source, rule);

  const title = writer.find('t');
  const counted = rule.ind1 === 'nonfiling' ? 'ind1' : 'ind2';
  if (writer.find('a')) {
    field.tag = block + (nameRule?.to.slice(1) ?? '00');
    if (rule.ind2 === 'nonfiling') field.ind2 = ' ';
    if (name && nameRule) field.ind1 = indicator(nameRule.ind1, name);
    else shapePlainName(job, source, writer);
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
  if (rule.subfields.has('2') && rule.ind2 === undefined) nameThesaurus(job, source, writer);
  if (rule.subfields.get('5')?.to === 'w') relate(job, source, writer);
  writer.finish();
}
