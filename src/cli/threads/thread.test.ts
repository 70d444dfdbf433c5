import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { describe, expect, it, onTestFinished } from 'vitest';
import { BOOK, UNIMARC_BOOK, workFolder } from '../../../e2e/command.ts';
import { LISTEK } from '../../../e2e/listek.ts';

const COUNT = 15_000;

const iso2709 = (text) => workFolder().listek('cat - --to mrc', { input: text }).stdout;
/** It fits ISO 2709 only until its two statements are joined into one field. */
const tooLong = `${UNIMARC_BOOK.trimEnd()}\n230 ## $a${'x'.repeat(6000)}\n230 ## $a${'y'.repeat(6000)}\n\n`;
const SIGNED = ['\x1e0 \x1facze', '\x1e0#\x1facze'];

/** Numbered records, among them MARC 21, one that is mended on reading and one that cannot be written. */
function largeFile() {
  const [plain, marc21, unwritable] = iso2709(UNIMARC_BOOK + BOOK + tooLong).split('\x1d');
  const odd = { 100: marc21, 300: plain.replace(...SIGNED), 700: unwritable };
  const record = (at) => (odd[at % 1000] ?? plain).replace('uni001', String(at).padStart(6, '0'));
  return Array.from({ length: COUNT }, (_, at) => `${record(at)}\x1d`).join('');
}

describe('the second thread', () => {
  it('answers a batch with its records and findings, without the header of the format', async () => {
    const workerData = { conversion: { trace: false }, format: 'xml', writing: {} };
    const worker = new Worker(join(LISTEK, '../thread-main.js'), { workerData });
    onTestFinished(() => worker.terminate());
    expect(await once(worker, 'message')).toEqual(['ready']);
    const records = [BOOK, UNIMARC_BOOK].map((text) => Buffer.from(iso2709(text)));
    worker.postMessage({ bytes: Buffer.concat(records), lengths: records.map(({ length }) => length) });
    const [{ bytes, notes, leftOut }] = await once(worker, 'message');
    expect(String(Buffer.from(bytes))).toMatch(/^\s*<record>[^]*test001[^]*uni001[^]*tag="245"/);
    expect([...notes.keys()]).toEqual([1]);
    expect(leftOut).toEqual([]);
  });

  it.each([
    ['mrc', 1],
    ['xml', 0],
  ])('changes nothing in the %s and the messages of a large file', (format, status) => {
    const { listek } = workFolder({ books: largeFile() });
    const shared = listek(`convert books --to ${format}`);
    // A tally keeps the work in one thread.
    const alone = listek(`convert books --to ${format} --tally tally`);
    expect([shared.status, alone.status]).toEqual([status, status]);
    expect(shared.bytes.equals(alone.bytes)).toBe(true);
    const unlikeTally = /^(?!.*(More of|Source subfields|convert-omitted)).+/gm;
    expect(shared.stderr.match(unlikeTally)).toEqual(alone.stderr.match(unlikeTally));
    expect(shared.stderr).toContain('[blank-signs]: 10');
    expect(shared.stderr.includes('record 14701 (014700)')).toBe(format === 'mrc');
  });

  it('answers a batch with the findings that the main thread lists', async () => {
    const settings = { profile: 'nkcr', disabledRules: ['duplicate-number'], overlays: [] };
    const workerData = { settings, wording: { lang: 'en' } };
    const worker = new Worker(join(LISTEK, '../thread-main.js'), { workerData });
    onTestFinished(() => worker.terminate());
    expect(await once(worker, 'message')).toEqual(['ready']);
    const records = [BOOK.replace('245 10', '245 77'), UNIMARC_BOOK].map((text) =>
      Buffer.from(iso2709(text)),
    );
    const bytes = Buffer.concat(records);
    worker.postMessage({ bytes, lengths: records.map(({ length }) => length), context: { numbers: [1, 2] } });
    const [answer] = await once(worker, 'message');
    const alone = workFolder({ books: bytes }).listek('validate books');
    expect(answer.records.map(({ lines }) => lines).join('')).toBe(alone.stdout);
    expect(answer.records.map(({ id }) => id)).toEqual(['test001', 'uni001']);
    expect(alone.stderr).toContain(`Errors: ${answer.counts.error}. Warnings: ${answer.counts.warning}.`);
  });

  it('changes nothing in the findings of a large file, nor in their order', () => {
    // Every thousandth record repeats a number.
    const books = largeFile().replaceAll(/\x1e0\d\d900/g, '\x1e000900');
    const names = 'LDR 00000nz##a2200000n##4500\n001 x1\n150 ## $ařeky\n';
    const { listek } = workFolder({ books, names });
    const shared = listek('validate books');
    // Authorities keep the work in one thread.
    const alone = listek('validate books --authorities names');
    expect([shared.status, shared.stderr]).toEqual([alone.status, alone.stderr]);
    expect(shared.bytes.equals(alone.bytes)).toBe(true);
    expect(shared.stdout).toMatch(/^record 14901 .*Record 901 has the number 000900/m);
  });

  it('stops with the command, when the pipe closes or room runs out', () => {
    const { shell, names } = workFolder({ books: largeFile() });
    const closed = shell('(listek convert books -q; echo $? >&2) | head -c 3000000 | wc -c');
    expect([closed.stdout.trim(), closed.stderr]).toEqual(['3000000', '0\n']);
    expect(shell('ulimit -f 6000; listek convert books -q -o out.xml')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^Cannot write to out.xml: /),
    });
    expect(names()).toEqual(['books']);
  });
});
