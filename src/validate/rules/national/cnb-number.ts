import forms from '../../../../fieldspecs/rules/national-forms.json';
import { defineMessages } from '../../../record/index.ts';
import type { Rule } from '../../authoring/index.ts';
import { atPlaces, changeValue } from '../../authoring/index.ts';

const messages = defineMessages({
  form: {
    en: '“{value}” is not a ČNB number: write cnb and nine digits, with no blank.',
    cs: '„{value}“ není číslo ČNB: zapište cnb a devět číslic, bez mezery.',
  },
});

export const rule: Rule = {
  id: 'cnb-number',
  severity: 'warning',
  title: { en: 'Czech National Bibliography number', cs: 'Číslo České národní bibliografie' },
  description: {
    en: 'A ČNB number is cnb and nine digits. Numbers of other bibliographies are left alone.',
    cs: 'Číslo ČNB tvoří písmena cnb a devět číslic. Čísla jiných bibliografií se nekontrolují.',
  },
  scope: 'czech',
  each: 'element',
  where: atPlaces(forms.bibliographyNumber),
  check(element) {
    const value = element.value.trim();
    if (/^cnb\d{9}$/.test(value) || !/^č?[cč]nb/i.test(value)) return;
    const digits = /^\D+(\d{9})\.?$/.exec(value)?.[1];
    element.report(messages.form({ value }), { fixes: digits ? [changeValue(element, `cnb${digits}`)] : [] });
  },
};
