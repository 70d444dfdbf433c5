import { expect, it } from 'vitest';
import { unionCatalogueFileName } from '../index.ts';

it('names a file for the union catalogue by sigla, encoding, format and label', () => {
  expect(unionCatalogueFileName('ABC001', 'mrc', '202612')).toBe('abc001uc.mis_202612');
  expect(unionCatalogueFileName('abc 001', 'aleph', 'Přírůstky / říjen')).toBe(
    'abc001uc.mal_prirustky_rijen',
  );
});

it('refuses to name a file without a sigla', () => {
  expect(() => unionCatalogueFileName('Brno', 'mrc', '1')).toThrow('“Brno” is not a sigla');
});
