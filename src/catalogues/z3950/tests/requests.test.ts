import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, it } from 'vitest';
import { iso } from '../../../formats/samples.test-data.ts';
import { OIDS, TYPES, child, decode, octets, oid, tagged, universal } from '../ber.ts';
import { loadCharset } from '../charset.ts';
import {
  clientOf,
  delivered,
  initReply,
  linesOf,
  numbered,
  pagesOf,
  presentReply,
  scanReply,
  searchReply,
  target,
} from './target.test-data.ts';

const hex = (bytes: Uint8Array = new Uint8Array()): string => Buffer.from(bytes).toString('hex');

it.skipIf(spawnSync('yaz-client', ['-V']).error)('asks as yaz-client does', async () => {
  const answers = [initReply(), searchReply(1), presentReply(numbered(1)), scanReply('a')];
  const [ours, theirs] = [await target(...answers), await target(...answers)];
  const client = clientOf(ours, { user: 'eva', password: 'tajne' });
  await pagesOf(client, { title: 'řeka', heading: 'Čap' });
  await client.scan?.('isbn', '978', 20);
  await client.close();

  const yaz = spawn('yaz-client', ['-f', '/dev/null'], { stdio: ['pipe', 'ignore', 'ignore'] });
  const commands = [
    'auth eva tajne',
    'negcharset UTF-8',
    `open 127.0.0.1:${theirs.port}/bib`,
    'find @and @attr 1=4 řeka @attr 5=1 @attr 1=1016 Čap',
    'elements F',
    'show 1',
    'scan @attr 1=7 978',
    'close',
    'quit',
  ];
  yaz.stdin.end(`${commands.join('\n')}\n`);
  await once(yaz, 'close');

  // BER allows any byte but zero for "true", and YAZ writes 1.
  const trueAsOne = (request: Uint8Array): string => hex(request).replace(/(9001|8301)ff/, '$101');
  const [ourInit = '', ...ourRest] = ours.requests.map(trueAsOne);
  const [theirInit = '', ...theirRest] = theirs.requests.map(trueAsOne);
  expect(ourRest).toHaveLength(4);
  expect(ourRest).toEqual(theirRest);
  // Options, sizes and the program's name are each client's own. The login and the proposal must agree.
  for (const tag of [7, 201]) {
    const [our, their] = [ourInit, theirInit].map((init) => child(decode(Buffer.from(init, 'hex')), tag));
    expect(our).toBeDefined();
    expect(our).toEqual(their);
  }
});

it('asks for UNIMARC, and writes and reads the encoding of the catalogue', async () => {
  const record = iso(['0011', '2001 $a<D8>eka'], '00000nam  2200000   450 ');
  const server = await target(initReply(), searchReply(1), presentReply(delivered(record)));
  const [page] = await pagesOf(clientOf(server, { syntax: 'unimarc', encoding: 'windows-1250' }));
  const [init, search, present] = server.requests.map(decode);
  expect(child(init, 201)).toBeUndefined();
  expect(hex(child(search, 21, 1, 0, 102, 45)?.content)).toBe('f8656b61');
  expect(hex(child(present, 104)?.content)).toBe('2a8648ce130501');
  expect(linesOf(page?.records[0])).toContain('200 1# $aŘeka');
});

it('writes terms in the character set that the catalogue chooses', async () => {
  const choice = tagged(0, tagged(2, tagged(1, tagged(3, tagged(2, octets(1, 'CP1250'))))));
  const answer = tagged(201, universal(TYPES.sequence, tagged(4, oid(OIDS.negotiation), choice)));
  const server = await target(initReply(true, answer), searchReply(0));
  await pagesOf(clientOf(server));
  expect(hex(server.requests[1])).toContain('f8656b61');
});

it.each([
  ['iso-8859-2', 'f8edbe'],
  ['marc-8', 'e972e269e97a'],
  ['iso-5426', 'cf72c269cf7a'],
] as const)('writes Czech in %s, and names a character that it lacks', async (encoding, bytes) => {
  const { encode } = await loadCharset(encoding);
  expect(hex(encode('říž'))).toBe(bytes);
  expect(() => encode('a☃')).toThrow('has no character “☃”');
});
