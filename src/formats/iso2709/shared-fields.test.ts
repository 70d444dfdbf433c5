import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED, book, field } from '../../record/records.test-data.ts';
import type { WriteItem } from '../write.ts';
import { createWriter } from '../write.ts';

function written(...items: WriteItem[]): Uint8Array {
  const writer = createWriter('mrc');
  for (const item of items) writer.write(item);
  return writer.finish();
}

test('copying the fields that a record shares with its source gives the bytes that encoding gives', () => {
  const original = book('001 x1', '245 10 $aTichá řeka', '500 ## $a𝄞', '650 07 $ařeky', '650 07 $ařeky');
  const source = { record: original, bytes: written({ record: original }) };
  const anyField = fc.constantFrom(...original.fields, field('520 ## $aŽádná'), field('040 ## $aCZ'));
  fc.assert(
    fc.property(fc.array(anyField), (fields) => {
      const record = { ...original, fields };
      expect(written({ record, source }, { record, source })).toEqual(written({ record }, { record }));
    }),
    SEEDED,
  );
});
