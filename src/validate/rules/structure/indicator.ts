import type { DataField, Severity } from '../../../record/index.ts';
import { defineMessages, isUnimarc, showBlanks } from '../../../record/index.ts';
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

function verdictOn(indicator: ValueSpec | undefined, value: string): Verdict {
  return indicator ? judge(indicator, value) : value === ' ' ? 'right' : 'wrong';
}

/** 1 for the ASCII characters that are right. */
function rightValues(indicator: ValueSpec | undefined): Uint8Array {
  return new Uint8Array(128).map((_, code) => +(verdictOn(indicator, String.fromCharCode(code)) === 'right'));
}

function severityOf({ scan }: FieldSpot, indicator: ValueSpec | undefined, value: string): Severity {
  const { flavour, profile } = scan.specification;
  // National variants of UNIMARC give the undefined indicators uses of their own, such as a non-filing count.
  const local = (value === '9' && !profile.czech) || (!indicator && isUnimarc(flavour) && /\d/.test(value));
  return local || value === ' ' ? 'warning' : 'error';
}

function check(
  spot: FieldSpot<DataField>,
  number: 1 | 2,
  value: string,
  indicator: ValueSpec | undefined,
): void {
  const verdict = verdictOn(indicator, value);
  if (verdict === 'right') return;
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
  const severity = verdict === 'wrong' ? severityOf(spot, indicator, value) : 'notice';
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
    en: 'An indicator has a value that its field does not define. A blank in place of a value gets a warning, as do a digit in an undefined UNIMARC indicator and, outside Czech practice, the local value 9; an obsolete value gets a notice.',
    cs: 'Indikátor má hodnotu, kterou pole nedefinuje. Nevyplněný indikátor, číslice v nedefinovaném indikátoru formátu UNIMARC a mimo českou praxi lokální hodnota 9 vyvolají varování, zastaralá hodnota upozornění.',
  },
  reach: 'embedded',
  fields: (site) => site.definition?.subfields !== undefined,
  prepareDataField({ definition }) {
    const [first, second] = [rightValues(definition?.indicator1), rightValues(definition?.indicator2)];
    return (spot) => {
      const { ind1, ind2 } = spot.field;
      if (ind1.length !== 1 || first[ind1.charCodeAt(0)] !== 1) check(spot, 1, ind1, definition?.indicator1);
      if (ind2.length !== 1 || second[ind2.charCodeAt(0)] !== 1) check(spot, 2, ind2, definition?.indicator2);
    };
  },
};
