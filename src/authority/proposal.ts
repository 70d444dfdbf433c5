import links from '../../fieldspecs/authority-links.json';
import facts from '../../fieldspecs/proposals.json';
import type { DataField, Field, MarcRecord } from '../record/index.ts';
import { addField, applyEdits, cellText, dataField, valuesAt } from '../record/index.ts';
import type { TemplateContext } from '../spec/index.ts';
import { TEMPLATES, recordFromTemplate } from '../spec/index.ts';
import { authorityTags, isHeadingTag } from './heading.ts';

const KINDS: Partial<Record<string, { readonly template: string; readonly type: string }>> = facts.kinds;
const OTHER_FORM = new RegExp(links.otherFormTags);
const HEADINGS: Partial<Record<string, { readonly codes: string; readonly copiesIndicator?: boolean }>> =
  links.headings;

/** Without the mark that leads to the next subfield. A full stop after a short word ends an abbreviation, and stays. */
function bare(text: string): string {
  return text.replace(/\s*[,:;/=]$|(?<=[\p{L}]{4}|[\d)-])\.$/u, '');
}

/** The heading in a bibliographic field, without its role, title or subdivisions. Undefined if it has none to propose. */
export function proposedHeading(field: Field | undefined): DataField | undefined {
  const [tag = ''] = field ? authorityTags(field.tag) : [];
  const kind = KINDS[tag] && HEADINGS[tag];
  if (field?.kind !== 'data' || !kind) return undefined;
  const title = field.subfields.findIndex(({ code }) => code === 't');
  const own = field.subfields
    .slice(0, title < 0 ? undefined : title)
    .filter(({ code, value }) => value && kind.codes.includes(code));
  const subfields = own.map(({ code, value }, at) => ({
    code,
    value: at === own.length - 1 ? bare(value) : value,
  }));
  return subfields.length > 0
    ? dataField(tag, kind.copiesIndicator ? field.ind1 : ' ', ' ', subfields)
    : undefined;
}

/** `Vzorová, Alena: Tichá řeka, 2024`, as the National Library cites a book in 670. */
function citation(book: MarcRecord): string {
  const [name, title] = [facts.cited.name, facts.cited.title].map((path) =>
    bare(valuesAt(book, path)[0] ?? ''),
  );
  const year = /\d{4}/.exec(cellText(book, 'marc21-bib', 'year'))?.[0];
  return [[name, title].filter(Boolean).join(': '), year].filter(Boolean).join(', ');
}

/** A new authority record that proposes a heading of a MARC 21 book. The national fields are for Czech practice only. */
export function proposalFor(
  book: MarcRecord,
  heading: DataField,
  made: TemplateContext,
  czech: boolean,
): MarcRecord | undefined {
  const kind = KINDS[heading.tag];
  const template = TEMPLATES.find(({ id }) => id === kind?.template);
  if (!kind || !template) return undefined;
  const blank = recordFromTemplate(template, made);
  const own = blank.fields.find(({ tag }) => isHeadingTag(tag))?.tag ?? heading.tag;
  const fields = blank.fields.flatMap((field): Field | [] => {
    if (field.kind === 'control') return field;
    if (field.tag === own) return heading;
    if (field.tag === facts.status && !czech) return [];
    if (field.tag === facts.citation) {
      return {
        ...field,
        subfields: [
          { code: 'a', value: citation(book) },
          { code: 'b', value: '', draft: true },
        ],
      };
    }
    // References and twins are of the heading's kind: 411 for a meeting, where the template has 410.
    return OTHER_FORM.test(field.tag) && field.tag.slice(1) === own.slice(1)
      ? { ...field, tag: field.tag.charAt(0) + heading.tag.slice(1) }
      : field;
  });
  const record = { leader: blank.leader, fields };
  const verification = dataField(facts.verification, ' ', ' ', [{ code: 'a', value: kind.type }]);
  return czech ? applyEdits(record, [addField(record, verification)]) : record;
}
