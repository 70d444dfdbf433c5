import { join } from 'node:path';
import { expect, it } from 'vitest';
import { workFolder } from '../../e2e/command.ts';
import { loadCatalogues } from './list.ts';
import { spellingsOf } from './spellings.ts';

const url = 'z3950://127.0.0.1:9999/bib';

it('has a built-in list that passes its own checks', async () => {
  expect((await loadCatalogues()).map(({ id }) => id).join(' ')).toBe(
    'skc nkc aut knihovny mzk snk lc dnb bnf',
  );
});

it.each([
  ['[{"id": "a",\n"password": tajne}]', 'faulty on line 2'],
  [{}, 'is an array'],
  [[null], 'is an array'],
  [[{ id: 'a' }], 'catalogue 1: "url" must be'],
  [[{ id: 'a', url: 'http://me:tajne@127.0.0.1/' }], '"url" must be'],
  [[{ id: 'a', url, password: ['tajne'] }], '"password" must be a text'],
  [[{ id: 'a', url, pasword: 'tajne' }], 'no key "pasword"'],
  [[{ id: 'a', url, indexes: { isbn: 'bath.isbn' } }], '"indexes" must be'],
  [
    [
      { id: 'a', url },
      { id: 'a', url },
    ],
    'catalogue 2: an earlier',
  ],
])('refuses the list %j by its place, without the password', async (list, expected) => {
  const { cwd } = workFolder({ list: typeof list === 'string' ? list : JSON.stringify(list) });
  const message = await loadCatalogues(join(cwd, 'list')).catch(String);
  expect(message).toContain(expected);
  expect(message).not.toContain('tajne');
});

it('spells an ISBN four ways, one with a wrong check digit as given, and an ISSN with its hyphen', () => {
  const isbns = (isbn: string) => spellingsOf({ isbn }).map((terms) => terms.isbn);
  expect(isbns('ISBN 80-7050-427-7')).toEqual([
    '8070504277',
    '80-7050-427-7',
    '9788070504277',
    '978-80-7050-427-7',
  ]);
  expect(isbns('80-7050-427-1')).toEqual(['8070504271', '80-7050-427-1']);
  expect(spellingsOf({ issn: '1234567x', title: ' ' })).toEqual([{ issn: '1234-567X' }]);
});
