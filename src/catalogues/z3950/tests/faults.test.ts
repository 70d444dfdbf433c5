import { once } from 'node:events';
import type { Socket } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { freePort } from '../../../../e2e/catalogue-servers.ts';
import { InputError, formatMessage } from '../../../record/index.ts';
import { SEEDED } from '../../../record/records.test-data.ts';
import { TYPES, encode, integer, octets, tagged, universal } from '../ber.ts';
import { Framer } from '../framing.ts';
import { readInit, readPresent, readScan, readSearch } from '../replies.ts';
import {
  type Answer,
  clientOf,
  delivered,
  diagnostic,
  idsOf,
  initReply,
  numbered,
  pagesOf,
  presentReply,
  scanReply,
  searchReply,
  target,
  withheld,
} from './target.test-data.ts';

const shutdown = encode(tagged(48, integer(211, 1), octets(3, 'backup')));
const filler = encode(octets(1, new Uint8Array(65_000)));

function flood(socket: Socket): void {
  socket.write(Uint8Array.of(0xb9, 0x80));
  const more = (): unknown => socket.write(filler, (error) => error ?? more());
  more();
}

describe('a faulty catalogue', () => {
  it.each<[string, Answer, string]>([
    ['hangs up', (socket) => socket.end(), 'without a reply'],
    [
      'closes in mid-reply',
      (socket) => socket.end(presentReply(numbered(1)).subarray(0, -2)),
      'in the middle',
    ],
    ['sends garbage', 'SSH-2.0\r\n', 'not valid Z39.50'],
    ['sends another kind of reply', initReply(), 'not valid Z39.50'],
    ['nests without end', Buffer.from('b980'.repeat(99), 'hex'), 'not valid Z39.50'],
    ['sends a page', '\n<!DOCTYPE html><h1>403</h1>', 'A web page'],
    ['speaks HTTP', 'HTTP/1.1 400 Bad Request\r\n\r\n', 'A web page'],
    ['announces gigabytes', Buffer.from('b9847fffffff', 'hex'), 'has no end'],
    ['never ends its reply', flood, 'has no end'],
    ['ends the session', shutdown, 'it is shutting down (backup)'],
    ['sends no records', presentReply(), 'gave no reason'],
  ])('that %s gets its own message', async (_, answer, message) => {
    await expect(pagesOf(clientOf(await target(initReply(), searchReply(1), answer)))).rejects.toThrow(
      message,
    );
  });

  it('is reported as down, without its address', async () => {
    await expect(pagesOf(clientOf({ port: await freePort() }))).rejects.toThrow(
      /^The catalogue cannot be reached \(ECONNREFUSED\)\.$/,
    );
  });

  it('is given up when time runs out', async () => {
    const limit = new AbortController();
    const client = clientOf(await target(initReply(), () => limit.abort()), {}, limit.signal);
    await expect(pagesOf(client)).rejects.toThrow('in time');
    await expect(pagesOf(client)).rejects.toThrow('in time');
  });

  it('is not asked again after refusing the login', async () => {
    const server = await target(initReply(false));
    const client = clientOf(server, { user: 'eva', password: 'x' });
    await expect(pagesOf(client)).rejects.toThrow('refused the login');
    await expect(pagesOf(client)).rejects.toThrow('refused the login');
    expect(server.requests).toHaveLength(1);
  });

  it('is quoted without the password or control codes', async () => {
    const why = tagged(11, universal(TYPES.external, tagged(0, ...diagnostic(1011, 'eva/tajne\x1b\n'))));
    const client = clientOf(await target(initReply(false, why)), { user: 'eva', password: 'tajne' });
    await expect(pagesOf(client)).rejects.toThrow('user name or password (diagnostic 1011: eva/***).');
  });

  it('still delivers the records around those that it withholds or spoils', async () => {
    const reply = presentReply(numbered(1), withheld(1028), delivered('<dc/>'), numbered(4));
    const [page] = await pagesOf(clientOf(await target(initReply(), searchReply(4), reply)));
    expect(
      page?.records.map(({ record, findings }) => [
        !!record,
        ...findings.map(({ message }) => formatMessage(message, 'cs')),
      ]),
    ).toEqual([
      [true],
      [false, 'Záznam byl smazán (diagnostika 1028).'],
      [false, 'Katalog poslal něco jiného než záznam MARC.'],
      [true],
    ]);
  });

  it('may send a byte at a time, and fewer or more records than were asked for', async () => {
    const drip = async (socket: Socket): Promise<void> => {
      for (const byte of presentReply(numbered(1))) await nextTurn(socket.write(Uint8Array.of(byte)));
    };
    const server = await target(initReply(), searchReply(2), drip, presentReply(numbered(2), numbered(3)));
    expect(await idsOf(clientOf(server))).toEqual(['1', '2']);
  });

  it('is called again after it ended an idle session', async () => {
    const server = await target(
      initReply(),
      searchReply(0),
      initReply(),
      searchReply(1),
      presentReply(numbered(1)),
    );
    const client = clientOf(server);
    await pagesOf(client);
    await Promise.all(server.sockets.map((socket) => once(socket.end(shutdown), 'close')));
    expect(await idsOf(client)).toEqual(['1']);
  });
});

it('a mutated reply is read, awaited or refused with an InputError', () => {
  const quote = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);
  const samples: [Uint8Array, (message: Uint8Array) => unknown][] = [
    [initReply(), (message) => readInit(message, quote, false)],
    [searchReply(0, tagged(130, ...diagnostic(114, '7'))), (message) => readSearch(message, quote)],
    [presentReply(delivered('x'), withheld(14)), (message) => readPresent(message, quote)],
    [scanReply('a', 'b'), (message) => readScan(message, quote)],
    [shutdown, (message) => readSearch(message, quote)],
  ];
  const splice = fc.tuple(fc.nat(), fc.nat(2), fc.array(fc.nat(255), { maxLength: 2 }));
  const outcomes = new Set<string>();
  fc.assert(
    fc.property(
      fc.constantFrom(...samples),
      fc.array(splice, { minLength: 1, maxLength: 3 }),
      fc.integer({ min: 1, max: 99 }),
      ([sample, read], splices, step) => {
        const bytes = [...sample];
        for (const [at, count, added] of splices) bytes.splice(at % bytes.length, count, ...added);
        const framer = new Framer();
        try {
          for (let at = 0; at < bytes.length; at += step) {
            framer.push(Uint8Array.from(bytes.slice(at, at + step)));
            const message = framer.take();
            if (message) return void outcomes.add(read(message) === undefined ? 'nothing' : 'read');
          }
          outcomes.add('awaited');
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          outcomes.add('refused');
        }
      },
    ),
    { ...SEEDED, numRuns: 10_000 },
  );
  expect([...outcomes].sort()).toEqual(['awaited', 'read', 'refused']);
}, 30_000);
