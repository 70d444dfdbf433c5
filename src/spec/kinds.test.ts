import { expect, it } from 'vitest';
import { kindOf, loadSpecification, parseOverlay } from './index.ts';

it.each([
  ['marc21-bib', 'plain', '245', 'a', 'prose'],
  ['marc21-bib', 'plain', '020', 'q', 'prose'],
  ['marc21-bib', 'plain', '020', 'a', 'identifier'],
  ['marc21-bib', 'plain', '856', 'u', 'address'],
  ['marc21-bib', 'plain', '700', 'u', 'prose'],
  ['marc21-bib', 'plain', '041', 'a', 'code'],
  ['marc21-bib', 'plain', '010', 'a', 'positional'],
  ['marc21-bib', 'plain', '264', '6', 'control'],
  ['marc21-bib', 'plain', '999', '8', 'control'],
  ['marc21-bib', 'plain', '999', 'a', 'unknown'],
  ['marc21-bib', 'plain', '100', '7', 'control'],
  ['marc21-bib', 'nkcr', '100', '7', 'identifier'],
  ['marc21-auth', 'nkcr', '670', 'u', 'address'],
  ['unimarc-bib', 'nkcr', '100', 'a', 'positional'],
  ['unimarc-auth', 'plain', '200', '3', 'identifier'],
] as const)('%s under %s: %s $%s is %s', async (flavour, profile, tag, code, kind) => {
  expect(kindOf(await loadSpecification(flavour, { profile }), tag, code)).toBe(kind);
});

it('lets an overlay set kinds, by pattern and on a subfield', async () => {
  const overlay = await parseOverlay(
    JSON.stringify({
      _kinds: { '99X$[xy] 500$a': 'address' },
      fields: { 856: { subfields: { u: { _kind: 'prose' } } } },
    }),
  );
  const specification = await loadSpecification('marc21-bib', { overlays: [overlay] });
  expect(kindOf(specification, '999', 'y')).toBe('address');
  expect(kindOf(specification, '500', 'a')).toBe('address');
  expect(kindOf(specification, '856', 'u')).toBe('prose');
});

it('refuses a kind that does not exist', async () => {
  await expect(parseOverlay('{"_kinds":{"991$a":"link"},"fields":{}}')).rejects.toThrow(/link/);
});
