import { once } from 'node:events';
import { type AddressInfo, type Socket, createServer } from 'node:net';
import { type AsnType, Integer, VisibleString } from 'asn1js';
import { onTestFinished } from 'vitest';
import { iso } from '../../../formats/samples.test-data.ts';
import { type FoundRecord, type SearchTerms, formatRecord } from '../../../record/index.ts';
import type { Catalogue, Client } from '../../catalogue.ts';
import {
  OIDS,
  TYPES,
  bits,
  boolean,
  decode,
  encode,
  integer,
  octets,
  oid,
  tagged,
  universal,
} from '../ber.ts';
import { Framer } from '../framing.ts';
import { z3950Client } from '../index.ts';

export const initReply = (isAccepted = true, ...more: AsnType[]): Uint8Array =>
  encode(
    tagged(
      21,
      bits(3, [0, 1, 2]),
      bits(4, [0, 1, 7]),
      integer(5, 9999),
      integer(6, 9999),
      boolean(12, isAccepted),
      ...more,
    ),
  );

export const searchReply = (total: number, ...refusal: AsnType[]): Uint8Array =>
  encode(
    tagged(
      23,
      integer(23, total),
      integer(24, 0),
      integer(25, 1),
      boolean(22, refusal.length === 0),
      ...refusal,
    ),
  );

export const diagnostic = (condition: number, remark = ''): AsnType[] => [
  oid(OIDS.diagnostics),
  new Integer({ value: condition }),
  new VisibleString({ value: remark }),
];

export const delivered = (bytes: Uint8Array | string): AsnType =>
  tagged(1, universal(TYPES.external, oid(OIDS.marc21), octets(1, bytes)));
export const numbered = (id: number): AsnType => delivered(iso([`001${id}`, '24510$aŘeka']));
export const withheld = (condition: number): AsnType =>
  tagged(2, universal(TYPES.sequence, ...diagnostic(condition)));

/** With indefinite lengths, as Zebra sends it. */
export function presentReply(...hits: AsnType[]): Uint8Array {
  const head = [integer(24, hits.length), integer(25, 0), integer(27, 0)].map(encode);
  const records = hits.map((hit) => encode(universal(TYPES.sequence, tagged(1, hit))));
  return Buffer.concat([
    Uint8Array.of(0xb9, 0x80),
    ...head,
    Uint8Array.of(0xbc, 0x80),
    ...records,
    new Uint8Array(4),
  ]);
}

export function scanReply(...terms: string[]): Uint8Array {
  const entries = terms.map((term) => tagged(1, octets(45, term), integer(2, 1)));
  return encode(tagged(36, integer(4, 0), integer(5, terms.length), tagged(7, tagged(1, ...entries))));
}

export type Answer = Uint8Array | string | ((socket: Socket) => unknown);

/** A loopback server that gives the answers in order, and hangs up on Close. It ends with the test. */
export async function target(
  ...answers: Answer[]
): Promise<{ port: number; requests: Uint8Array[]; sockets: Socket[] }> {
  const requests: Uint8Array[] = [];
  const sockets: Socket[] = [];
  const server = createServer({ noDelay: true }, (socket) => {
    const framer = new Framer();
    sockets.push(socket);
    socket.on('error', () => socket.destroy());
    socket.on('data', (piece: Buffer) => {
      framer.push(piece);
      for (let request = framer.take(); request; request = framer.take()) {
        requests.push(request);
        const answer = decode(request).tag === 48 ? () => socket.end(request) : answers.shift();
        if (typeof answer === 'function') answer(socket);
        else if (answer) socket.write(answer);
      }
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return { port: (server.address() as AddressInfo).port, requests, sockets };
}

export function clientOf(
  { port }: { port: number },
  { database = 'bib', ...options }: Partial<Catalogue> & { database?: string } = {},
  signal = new AbortController().signal,
): Client {
  const client = z3950Client(
    { id: 'test', url: `z3950://127.0.0.1:${port}/${database}`, ...options },
    signal,
  );
  onTestFinished(() => client.close());
  return client;
}

export async function pagesOf(
  client: Client,
  terms: SearchTerms = { title: 'řeka' },
  range = { skip: 0, limit: 10 },
): Promise<{ total: number; records: FoundRecord[] }[]> {
  const pages = [];
  for await (const page of client.search(terms, range)) pages.push(page);
  return pages;
}

export const linesOf = (found: FoundRecord | undefined): string[] =>
  found?.record ? formatRecord(found.record).slice(1) : [];

export async function idsOf(...search: Parameters<typeof pagesOf>): Promise<(string | undefined)[]> {
  return (await pagesOf(...search)).flatMap(({ records }) =>
    records.map((found) => linesOf(found)[0]?.slice(4)),
  );
}
