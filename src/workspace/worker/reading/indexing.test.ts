import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpus, corpusFiles } from '../../../../e2e/corpus.ts';
import { readAll } from '../../../formats/index.ts';
import { book, lines } from '../../../record/records.test-data.ts';
import { mrcOf } from '../../../record/samples.test-data.ts';
import { MRC, open, serviceOf } from '../service.test-data.ts';
import { RecordService } from '../service.ts';

async function expectAsRead(bytes) {
  const service = new RecordService();
  const reading = open(service, 1, new Blob([bytes]));
  service.cancel('check');
  await reading;
  const fetched = [];
  for (const id of service.listedIds(0, 50)) fetched.push((await service.fetch(id)).original);
  const entries = (await readAll(bytes).catch(() => [])).slice(0, 50);
  const own = (notes) => notes.filter(({ rule }) => rule !== 'duplicate-number');
  expect(fetched.slice(0, entries.length).map(({ state, notes }) => [state?.record, own(notes)])).toEqual(
    entries.map(({ record, findings }) => [record, findings]),
  );
}

/** `PRíliS` with its capitals as ř and š in Windows-1250. Leader/09 says that it is not Unicode. */
function inWindows1250(record) {
  const bytes = mrcOf([record]).map((byte) => ({ 0x52: 0xf8, 0x53: 0x9a, 0x49: 0xed })[byte] ?? byte);
  return bytes.with(9, 0x20);
}

test('sound and damaged records in a legacy encoding are fetched as they were read, and go out in UTF-8', async () => {
  const sound = inWindows1250(book('041 0# $acze', '245 00 $apRIliS'));
  const bytes = Buffer.concat([sound, sound.with(4, 0x30), mrcOf([book('245 00 $aŘeka')]), sound]);
  expect((await readAll(bytes)).map(({ isSoundLegacy }) => !!isSoundLegacy)).toEqual([
    true,
    false,
    false,
    true,
  ]);
  await expectAsRead(bytes);
  const { blob } = await (await serviceOf(new Blob([bytes]))).export('all', MRC);
  const written = await readAll(new Uint8Array(await blob.arrayBuffer()));
  expect(written.map(({ record, verbatim }) => verbatim && lines(record).at(-1))).toEqual(
    ['příliš', 'příliš', 'Řeka', 'příliš'].map((title) => `245 00 $a${title}`),
  );
});

test('a UNIMARC record that names other character sets is fetched with that note and its fix', async () => {
  const record = book('100 ## $a20240115d2024    m  y0czey0103    ba', '200 1# $aŘeka');
  const bytes = Buffer.from(mrcOf([{ ...record, leader: '00000nam0 2200000   450 ' }]));
  bytes.write('0103', bytes.indexOf('czey') + 4);
  expect((await readAll(bytes))[0].findings).toMatchObject([{ rule: 'encoding-mislabelled' }]);
  await expectAsRead(bytes);
});

test('the records before a failure of reading are all listed, and can be fetched', async () => {
  const text = Array.from(
    { length: 9000 },
    (_, at) => `LDR 00000nam#a2200000#i#4500\n245 00 $aSvazek ${at} ${'x'.repeat(50)}\n`,
  ).join('\n');
  const [bytes, service] = [new Blob([text]), new RecordService()];
  const { slice } = bytes;
  const reads = [];
  bytes.slice = (start, end = 1 << 19) => {
    if (start > 0) throw new DOMException('The file has changed.');
    reads.push(end);
    return slice.call(bytes, start, end);
  };
  const reading = open(service, 1, bytes);
  service.cancel('check');
  await reading;
  const whole = text.slice(0, reads[0]).split('\nLDR').length - 1;
  const { total, files } = service.overview();
  expect([total, files[0].fault.key]).toEqual([whole, 'gone']);
  const { state } = await service.fetch(service.listedIds().at(-1));
  expect(lines(state.record).at(-1)).toContain(`Svazek ${whole - 1} `);
});

test.skipIf(!corpus)('the ISO 2709 files of the corpus are fetched as they were read', async () => {
  const files = corpusFiles('').filter(
    ({ path, records }) => /\.(mrc|iso|marc|dat)$/.test(path) && !(records > 1000),
  );
  expect(files.length).toBeGreaterThan(50);
  for (const { path } of files) await expectAsRead(readFileSync(path));
});
