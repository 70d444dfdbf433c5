import { expect, test } from 'vitest';
import { checkRecipe, parseRecipe, readRecipe } from './reading.ts';
import { recipeText } from './recipe.ts';
import { EXAMPLE } from './recipes.test-data.ts';
import { SHIPPED_RECIPES } from './shipped.ts';

test.each([EXAMPLE, ...SHIPPED_RECIPES.values()])('$name is read back from its file', (recipe) => {
  expect(parseRecipe(`\uFEFF${recipeText(recipe)}`)).toEqual(recipe);
});

// prettier-ignore
test.each<[unknown, string]>([
  [{ remove: '650' }, 'Step 2: A step is an object with exactly one'],
  [{ delete: '650', add: '500 ## $aA' }, 'This one has: delete, add.'],
  [null, 'Step 2: A step is'],
  [{ delete: 650 }, 'Step 2, “delete”: Expected string, not 650.'],
  [{ delete: '650', if: {} }, '“if”: There is no such key'],
  [{ replace: '650', find: 'a', width: 'b' }, '“width”: There is no such key'],
  [{ replace: '650', find: 'a' }, '“with”: This key is missing.'],
  [{ delete: '650', when: [{ path: '650', contain: 'a' }] }, '“when.1.contain”: There is no such key'],
  [{ delete: '650', when: { path: '650', matches: '(' } }, '“when”: The regular expression is faulty'],
  [{ delete: '650', when: { path: '910', lacks: true, on: 'field' } }, 'does not work on 910'],
  [{ sort: true, when: { path: '650', on: 'field' } }, 'only be about the whole record'],
  [{ delete: '65' }, '“delete”: “65” is no place'],
  [{ delete: '650,' }, '“” is no place'],
  [{ delete: '008/22' }, 'no leader, position or indicator'],
  [{ delete: '001$a' }, '001 has neither subfields'],
  ...['910 ABA001', '001x123', '001', '910 ## $a', 'LDR 00000nam', '9XX ## $aA'].map(
    (add): [unknown, string] => [{ add }, '“add”: Write the whole field'],
  ),
  [{ add: '500 ## $aA\u001eB' }, 'control character'],
  [{ append: '650$ax', value: 'x' }, 'Name one subfield'],
  [{ append: '650$a', value: '' }, '“value”: The value is missing.'],
  [{ move: '500', to: '5XX' }, '“to”: Name one tag'],
  [{ move: '001', to: '035' }, 'cannot take each other’s tags'],
  [{ move: '490$av', to: '830$a' }, 'as many subfields'],
  [{ move: '490$a', to: '830' }, 'as many subfields'],
  [{ move: '490', to: '830$a' }, 'as many subfields'],
  [{ move: '008/35-37', to: '041$a' }, 'no leader, position'],
  [{ copy: '490', to: '830', indicators: '0' }, '“indicators”: Write both'],
  [{ set: '008/15-17', to: 'xr' }, '“to”: 008/15-17 takes 3 characters'],
  [{ set: '008/22', to: 'juv' }, 'takes 1 character.'],
  [{ set: '008/22', to: 'č' }, 'without accents'],
  [{ set: '008/40', to: 'a' }, '00 to 39'],
  [{ set: 'LDR/23-24', to: 'ab' }, '00 to 23'],
  [{ set: '245', to: 'A' }, 'Name what to set'],
  [{ replace: '650', find: '(', with: '', regex: true }, '“find”: The regular expression is faulty'],
  [{ replace: '650', find: '(a)', with: '$2', regex: true }, '“with”: The expression has no group for $2'],
  [{ fix: 'isbd' }, '“fix”: There is no rule “isbd”'],
])('%j is refused with its place', (step, text) => {
  expect(() => checkRecipe({ steps: [{ sort: true }, step] })).toThrow(text);
});

test.each([
  ['{\n "steps": [\n  { "delete": "9XX" },\n ]\n}', 'at line 4'],
  ['[{ "delete": "9XX" }]', 'This is no recipe'],
  ['{ "steps": [] }', 'This is no recipe'],
  ['{ "profile": "nk", "steps": [{ "sort": true }] }', '“profile”: Expected'],
  ['{ "when": { "path": "x" }, "steps": [{ "sort": true }] }', '“when”: “x” is no place'],
])('%s is refused', (text, reason) => {
  expect(() => parseRecipe(text)).toThrow(reason);
});

test('a file in another encoding is refused, as it would damage letters', () => {
  const bytes = Buffer.from('{ "steps": [\n{ "add": "500 ## $aKrál" }] }', 'latin1');
  expect(() => readRecipe(bytes)).toThrow('Line 2 of the recipe has a damaged letter');
});
