import type { DataField } from '../../../../record/index.ts';
import { defineMessages, isUnimarc } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { AUTHORITIES, at, removeField } from '../../../authoring/index.ts';
import { wording } from '../../../names/index.ts';

const messages = defineMessages({
  same: {
    en: 'The reference is the same as the heading in {tag}. Write the variant form, or remove it.',
    cs: 'Odkaz je shodný se záhlavím v poli {tag}. Zapište variantní formu, nebo ho odstraňte.',
  },
});

const isText = (code: string): boolean => code >= 'a';
const codes = ({ subfields }: DataField): string =>
  subfields
    .map(({ code }) => code)
    .filter(isText)
    .join('');

export const rule: Rule = {
  id: 'see-reference',
  severity: 'warning',
  title: { en: 'Reference equal to its heading', cs: 'Odkaz shodný se záhlavím' },
  description: {
    en: 'A see reference (4XX) reads the same as the heading of its record, so it leads nowhere.',
    cs: 'Vylučovací odkaz (4XX) zní stejně jako záhlaví záznamu, takže nikam nevede.',
  },
  flavours: AUTHORITIES,
  each: 'dataField',
  where: at('4XX'),
  check(occurrence) {
    const { review, field } = occurrence;
    const unimarc = isUnimarc(review.specification.flavour);
    const tag = (unimarc ? '2' : '1') + field.tag.slice(1);
    const [heading] = review.data(tag);
    if (!heading || heading.field.ind1 + heading.field.ind2 !== field.ind1 + field.ind2) return;
    // The same words may be recorded as the form of another language or source.
    if (field.subfields.some(({ code }) => !isText(code))) return;
    const text = wording(field, isText);
    if (text !== '' && text === wording(heading.field, isText) && codes(field) === codes(heading.field))
      occurrence.report(messages.same({ tag }), { fixes: [removeField(occurrence)] });
  },
};
