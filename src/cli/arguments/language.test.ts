import { expect, it } from 'vitest';
import { chooseLanguage } from './language.ts';

it.each([
  [[], { LANG: 'cs_CZ.UTF-8' }, 'cs'],
  [[], { LANG: 'csb_PL' }, 'en'],
  [[], { LANG: 'cs_CZ.UTF-8', LC_ALL: 'C' }, 'en'],
  [[], { LANG: 'en_GB', LC_ALL: '', LC_MESSAGES: 'cs' }, 'cs'],
  [['cat', '--lang', 'en'], { LANG: 'cs_CZ' }, 'en'],
  [['--lang', 'en', '--lang=CS'], { LANG: 'C' }, 'cs'],
  [['cat', '--', '--lang', 'cs'], { LANG: 'C' }, 'en'],
])('the arguments %j under %j choose %s', (args, env, language) => {
  expect(chooseLanguage(args, env)).toBe(language);
});
