import type { DataField } from '../../../record/index.ts';
import { defineMessages, showBlanks } from '../../../record/index.ts';
import type { ValueSpec } from '../../../spec/index.ts';
import type { Verdict } from '../../coded.ts';
import { judge, listedCodes } from '../../coded.ts';
import { setIndicator } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import type { FieldSpot } from '../../scan.ts';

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

function check(
  spot: FieldSpot<DataField>,
  number: 1 | 2,
  value: string,
  indicator: ValueSpec | undefined,
): void {
  const verdict = indicator ? judge(indicator, value) : value === ' ' ? 'right' : 'wrong';
  if (verdict !== 'right') report(spot, number, value, indicator, verdict);
}

function report(
  spot: FieldSpot<DataField>,
  number: 1 | 2,
  value: string,
  indicator: ValueSpec | undefined,
  verdict: Verdict,
): void {
  const { tag } = spot.field;
  const codes = indicator
    ? [...(indicator.list?.codes.values() ?? [])].filter((code) => !code.deprecated)
    : [{ code: ' ' }];
  // 7 would call for a $2, and a long list has no likely first choice.
  const choices = codes.length > MOST_CHOICES ? [] : codes.filter(({ code }) => code !== '7');
  const fixes = choices.map(({ code }) => setIndicator(spot, number, code));
  const values = {
    number,
    tag,
    value: showBlanks(value),
    name: indicator?.label ?? '',
    codes: (indicator && listedCodes(indicator)) ?? '#',
  };
  const local = value === '9' && !spot.scan.specification.profile.czech;
  const severity = verdict !== 'wrong' ? 'notice' : local || value === ' ' ? 'warning' : 'error';
  const kind = !indicator
    ? 'notBlank'
    : value === ' '
      ? 'blank'
      : verdict === 'obsolete'
        ? 'obsolete'
        : 'wrong';
  spot.report(messages[kind](values), { indicator: number, severity, fixes });
}

export const rule: Rule = {
  id: 'indicator',
  severity: 'error',
  title: { en: 'Invalid indicator', cs: 'Neplatný indikátor' },
  description: {
    en: 'An indicator has a value that its field does not define. A blank in place of a value gets a warning, as does the local value 9 outside Czech practice; an obsolete value gets a notice.',
    cs: 'Indikátor má hodnotu, kterou pole nedefinuje. Nevyplněný indikátor a mimo českou praxi lokální hodnota 9 vyvolají varování, zastaralá hodnota upozornění.',
  },
  reach: 'embedded',
  fields: (site) => site.definition?.subfields !== undefined,
  checkDataField(spot) {
    check(spot, 1, spot.field.ind1, spot.definition?.indicator1);
    check(spot, 2, spot.field.ind2, spot.definition?.indicator2);
  },
};
