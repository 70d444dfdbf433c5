import type { DataField, Fix, Severity } from '../../../../record/index.ts';
import { defineMessages, isUnimarc, showBlanks } from '../../../../record/index.ts';
import type { ValueSpec } from '../../../../spec/index.ts';
import type { Occurrence, Rule } from '../../../authoring/index.ts';
import { setIndicator } from '../../../authoring/index.ts';
import { judgeIndicator, listedCodes } from '../../../coded/index.ts';

const messages = defineMessages({
  notBlank: {
    en: 'Indicator {number} of {tag} is undefined and must be blank, not “{value}”.',
    cs: '{number}. indikátor pole {tag} není definován a musí zůstat prázdný, nikoli „{value}“.',
  },
  wrong: {
    en: 'Indicator {number} of {tag} ({name}) cannot be “{value}”. Use one of: {codes}.',
    cs: '{number}. indikátor pole {tag} ({name}) nemůže být „{value}“. Použijte jednu z hodnot: {codes}.',
  },
  blank: {
    en: 'Indicator {number} of {tag} ({name}) is not filled in. Use one of: {codes}.',
    cs: '{number}. indikátor pole {tag} ({name}) není vyplněn. Použijte jednu z hodnot: {codes}.',
  },
  obsolete: {
    en: 'The value “{value}” of indicator {number} in {tag} is obsolete. Current values: {codes}.',
    cs: 'Hodnota „{value}“ {number}. indikátoru pole {tag} je zastaralá. Platné hodnoty: {codes}.',
  },
});

const MOST_CHOICES = 4;

function severityOf({ review }: Occurrence, indicator: ValueSpec | undefined, value: string): Severity {
  const { flavour, profile } = review.specification;
  // National variants of UNIMARC give the undefined indicators uses of their own, such as a non-filing count.
  const local = (value === '9' && !profile.czech) || (!indicator && isUnimarc(flavour) && /\d/.test(value));
  return local || value === ' ' ? 'warning' : 'error';
}

function checkIndicator(
  occurrence: Occurrence<DataField>,
  number: 1 | 2,
  value: string,
  indicator: ValueSpec | undefined,
): void {
  const verdict = judgeIndicator(indicator, value);
  if (verdict === 'right') return;
  const { tag } = occurrence.field;
  const codes = indicator
    ? [...(indicator.list?.codes.values() ?? [])].filter((code) => !code.deprecated)
    : [{ code: ' ' }];
  // Fixes are offered only for a short list of values, and never for 7, which would also need a $2.
  const choices = codes.length > MOST_CHOICES ? [] : codes.filter(({ code }) => code !== '7');
  const fixes = (): Fix[] => choices.map(({ code }) => setIndicator(occurrence, number, code));
  const values = {
    number,
    tag,
    value: showBlanks(value),
    name: indicator?.label ?? '',
    codes: (indicator && listedCodes(indicator)) ?? '#',
  };
  const severity = verdict === 'wrong' ? severityOf(occurrence, indicator, value) : 'notice';
  const kind = !indicator
    ? 'notBlank'
    : value === ' '
      ? 'blank'
      : verdict === 'obsolete'
        ? 'obsolete'
        : 'wrong';
  occurrence.report(messages[kind](values), { indicator: number, severity, fixes });
}

export const rule: Rule = {
  id: 'indicator',
  severity: 'error',
  title: { en: 'Invalid indicator', cs: 'Neplatný indikátor' },
  description: {
    en: 'An indicator has a value that its field does not define. A blank in place of a value gets a warning, as do a digit in an undefined UNIMARC indicator and, outside Czech practice, the local value 9; an obsolete value gets a notice.',
    cs: 'Indikátor má hodnotu, kterou pole nedefinuje. Nevyplněný indikátor, číslice v nedefinovaném indikátoru formátu UNIMARC a mimo českou praxi lokální hodnota 9 vyvolají varování, zastaralá hodnota upozornění.',
  },
  reach: 'embedded',
  each: 'dataField',
  where: (place) => place.definition?.subfields !== undefined,
  check(occurrence) {
    const { field, definition } = occurrence;
    checkIndicator(occurrence, 1, field.ind1, definition?.indicator1);
    checkIndicator(occurrence, 2, field.ind2, definition?.indicator2);
  },
};
