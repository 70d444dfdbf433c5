import places from '../../../../../fieldspecs/rules/places.json';
import { defineMessages } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { atPlaces, changeValue } from '../../../authoring/index.ts';

const messages = defineMessages({
  malformed: {
    en: '{place} is not a complete address. Write it in full and without blanks, such as https://www.nkp.cz/.',
    cs: 'V podpoli {place} není úplná adresa. Zapište ji celou a bez mezer, např. https://www.nkp.cz/.',
  },
});

const WEB_ADDRESS = /^(https?|ftp):\/\/(?!https?:)[^\s/?#.,][^\s/?#,]*([/?#]\S*)?$/i;
const OTHER_ADDRESS = /^(?!ht+p|https|ftp|www)[a-z][a-z\d+-]+:\S+$/i;

function repaired(address: string): string {
  const schemed = address
    .replace(/^(?:ht+p(s?)[:;/]+)+/i, 'http$1://')
    .replace(/^(?=www\.|[\w.-]+\.[a-z]{2,3}(\/|$))/i, 'https://');
  return schemed.replaceAll(' ', '%20');
}

export const rule: Rule = {
  id: 'url',
  severity: 'warning',
  title: { en: 'Malformed address', cs: 'Chybná adresa' },
  description: {
    en: 'An electronic address has no scheme or no host, or has a blank in it.',
    cs: 'V elektronické adrese chybí schéma nebo název serveru, nebo obsahuje mezeru.',
  },
  reach: 'embedded',
  each: 'element',
  where: atPlaces(places.url),
  check(element) {
    const address = element.value.trim();
    if (address === '' || WEB_ADDRESS.test(address) || OTHER_ADDRESS.test(address)) return;
    const proper = repaired(address);
    element.report(messages.malformed({ place: element.name }), {
      fixes: WEB_ADDRESS.test(proper) ? [changeValue(element, proper)] : [],
    });
  },
};
