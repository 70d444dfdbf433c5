import { expose } from 'comlink';
import { expect, test, vi } from 'vitest';
import { book } from '../../../record/records.test-data.ts';
import { mrcOf } from '../../../record/samples.test-data.ts';
import { DEFAULT_SETTINGS, checkSettings } from '../../settings/settings.ts';
import { nth, open, put, serviceOf } from '../service.test-data.ts';
import { RecordService } from '../service.ts';
import { BlockChecker } from './block-checker.ts';

const COUNT = 3000;
const FILE = new Blob([
  mrcOf(
    Array.from({ length: COUNT }, (_, at) =>
      book(
        `001 n${at % 2900}`,
        '100 1# $aČerná, Alena$7p1',
        `245 ${at % 3}0 $aŘeka`,
        `500 ## $a${'x'.repeat(300)}`,
      ),
    ),
  ),
]);
const PERSON = new Blob(['LDR 00000nz##a2200000n##4500\n001 p1\n100 1# $aVzorová, Alena$7p1\n']);

/** A service whose two further workers are at the far end of a channel. `onBlock` hears of each block sent there. */
function threaded(onBlock = (_fail: () => void): unknown => undefined) {
  const running = new Set();
  const start = (onFailed) => {
    const [{ port1, port2 }, checker] = [new MessageChannel(), new BlockChecker()];
    const check = async (records) => (await onBlock(onFailed), checker.check(records));
    expose({ configure: checker.configure.bind(checker), check }, port2);
    running.add(port1);
    return Object.assign(port1, { terminate: () => (running.delete(port1), port1.close()) });
  };
  return { service: new RecordService({ build: '', threads: [start, start] }), running };
}

async function found(service) {
  await service.check();
  const { rules, checked } = service.overview();
  const rows = (await service.rows(0, Infinity, [])).map(({ counts }) => counts);
  return { checked, rows, rules: rules.map((rule) => ({ ...rule, sample: rule.sample?.key })) };
}

test('further workers find what one finds, with the authorities too, and then end', async () => {
  const onBlock = vi.fn();
  const [{ service, running }, alone] = [threaded(onBlock), new RecordService()];
  for (const one of [service, alone]) {
    await one.loadAuthorities(PERSON);
    await serviceOf(FILE, one);
  }
  expect(await found(service)).toEqual(await found(alone));
  expect([onBlock.mock.calls.length > 0, running.size]).toEqual([true, 0]);
});

test('the blocks of a worker that fails are checked without it', async () => {
  const { service } = threaded((fail) => fail());
  expect(await found(await serviceOf(FILE, service))).toEqual(await found(await serviceOf(FILE)));
});

test.each([
  ['an edit', (service) => put(service, nth(1), { record: book('245 99 $aA') })],
  [
    'another profile',
    (service) => service.configure({ ...checkSettings(DEFAULT_SETTINGS), profile: 'plain' }),
  ],
  ['another encoding', (service) => service.apply({ files: [{ id: 1, encoding: 'windows-1250' }] })],
  ['closing the file', (service) => service.apply({ closed: [1] })],
])('%s overtakes the block that another worker has', async (_, change) => {
  const { service } = threaded(vi.fn().mockImplementationOnce(() => change(service)));
  const alone = await serviceOf(FILE);
  change(alone);
  expect(await found(await serviceOf(FILE, service))).toEqual(await found(alone));
});

test('cancelling ends the workers and the job, and the rest can be checked later', async () => {
  const cancel = () => new Promise(() => service.cancel('check'));
  const { service, running } = threaded(vi.fn().mockImplementationOnce(cancel));
  const [, finished] = await Promise.all([open(service, 1, FILE), service.check()]);
  expect([finished, running.size, service.overview().jobs]).toEqual([false, 0, []]);
  expect((await found(service)).checked).toBe(COUNT);
});
