import { expect, it } from 'vitest';
import { formatField } from '../../record/index.ts';
import { statusField } from '../index.ts';

it('gives the code, the local day and the cataloguer', () => {
  expect(formatField(statusField('op', new Date(2024, 0, 5, 0, 1), 'av'))).toBe('906 ## $aop20240105$bav');
});

it('leaves out an unknown cataloguer', () => {
  expect(formatField(statusField('za', new Date(2024, 11, 31, 23, 59), ' '))).toBe('906 ## $aza20241231');
});
