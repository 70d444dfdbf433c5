import { expect, test } from 'vitest';
import { book, field } from '../../record/records.test-data.ts';
import { NO_FIELDS, keyFields } from './field-keys.ts';

const { fields } = book('100 1# $aA', '245 10 $aB', '500 ## $aC');
const first = keyFields(NO_FIELDS, fields);
const other = field('300 ## $aD');

test.each([
  ['replaced', fields.with(1, other), [1, 2, 3]],
  ['inserted', fields.toSpliced(2, 0, other), [1, 2, 4, 3]],
  ['removed', fields.slice(1), [2, 3]],
  ['moved', fields.toReversed(), [3, 2, 1]],
  ['used twice', [...fields, fields[0]!], [1, 2, 3, 4]],
])('rows keep their keys when a field is %s', (_, next, keys) => {
  expect(keyFields(first, next).keys).toEqual(keys);
});
