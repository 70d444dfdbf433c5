import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { freePort } from '../../../e2e/catalogue-servers.ts';
import type { SearchReply } from '../../record/index.ts';
import { controlValue, formatMessage } from '../../record/index.ts';
import { searchCatalogue } from '../search.ts';

type Answer = (response: ServerResponse, query: URLSearchParams, request: IncomingMessage) => unknown;

async function serve(answer: Answer) {
  const asked: URLSearchParams[] = [];
  const server = createServer((request, response) => {
    const query = new URLSearchParams(request.url?.split('?')[1]);
    asked.push(query);
    answer(response, query, request);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { id: 'test', url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/bib`, asked };
}

const marc = (id: string): string =>
  `<m:record xmlns:m="info:lc/xmlns/marcxchange-v2"><m:leader>00000nam a2200000 i 4500</m:leader><m:controlfield tag="001">${id}</m:controlfield></m:record>`;
const diagnostic = (code: number): string =>
  `<d:diagnostic xmlns:d="http://www.loc.gov/zing/srw/diagnostic/"><d:uri>info:srw/diagnostic/1/${code}</d:uri><d:details>x</d:details></d:diagnostic>`;
const reply = (total: number, records: string[], rest = ''): string =>
  `<?xml version="1.0"?><s:searchRetrieveResponse xmlns:s="http://www.loc.gov/zing/srw/"><s:numberOfRecords>${total}</s:numberOfRecords><s:records>${records.map((each) => `<s:record><s:recordData>${each}</s:recordData></s:record>`).join('')}</s:records>${rest}</s:searchRetrieveResponse>`;
const outcome = ({ records, failure }: SearchReply) => [
  ...records.map(({ record, findings }) =>
    record ? controlValue(record, '001') : formatMessage(findings[0]!.message, 'en'),
  ),
  ...(failure ? [formatMessage(failure, 'en')] : []),
];
const ANY = { terms: { title: 'a' } };

it('quotes the query, logs in, and keeps the parameters of the address', async () => {
  let login: string | undefined;
  const { id, url, asked } = await serve((response, _, { headers }) => {
    login = headers.authorization;
    response.end(reply(0, []));
  });
  await searchCatalogue(
    { id, url: `${url}?recordSchema=own`, user: 'já', password: 'x', indexes: { author: 'pica.per' } },
    { terms: { title: 'Proč "ne"? *\\', author: 'Čapek' } },
  );
  expect(Object.fromEntries(asked[0]!)).toEqual({
    version: '1.1',
    operation: 'searchRetrieve',
    recordSchema: 'own',
    startRecord: '1',
    maximumRecords: '10',
    query: String.raw`dc.title all "Proč \"ne\"\? \*\\" and pica.per = "Čapek"`,
  });
  expect(login).toBe(`Basic ${Buffer.from('já:x').toString('base64')}`);
});

it('reads embedded and packed records, and loses only the one that a diagnostic replaces', async () => {
  const records = [
    marc('č1'),
    marc('2').replaceAll('<', '&lt;'),
    diagnostic(64),
    `<![CDATA[${marc('4')}]]>`,
    '<dc><title>a</title></dc>',
    marc('a & b'),
  ];
  const catalogue = await serve((response) => response.end(reply(6, records)));
  expect(outcome(await searchCatalogue(catalogue, ANY))).toEqual([
    'č1',
    '2',
    'The catalogue did not deliver this record: the record is unavailable for now (SRU 64: x).',
    '4',
    'The catalogue sent something other than a MARC record.',
    'a & b',
  ]);
});

it('moves to version 1.2, follows short pages, and keeps them when a later one fails', async () => {
  const catalogue = await serve((response, query) => {
    const start = query.get('startRecord') ?? '';
    if (query.get('version') === '1.1') response.end(reply(0, [], diagnostic(5)));
    else if (start === '5') response.writeHead(500).end();
    else response.end(reply(9, [marc(start)]));
  });
  expect(outcome(await searchCatalogue(catalogue, { ...ANY, skip: 2 }))).toEqual([
    '3',
    '4',
    'The catalogue answered with the error HTTP 500.',
  ]);
});

function flood(response: ServerResponse): void {
  response.write(' '.repeat(1 << 16), (error) => error || flood(response));
}

it.each<[string, Answer]>([
  ['refuses the login', (response) => response.writeHead(401).end()],
  ['in the middle of its reply', (response) => response.write('<a>', () => response.destroy())],
  ['in the middle of its reply', (response) => response.end(reply(1, [marc('1')]).slice(0, -130))],
  ['is not SRU', (response) => response.end(Buffer.from([0, 255, 3]))],
  ['is not SRU', (response) => response.socket?.end('nonsense\r\n\r\n')],
  ['a web page', (response) => response.end('<!DOCTYPE html><html><p>Chyba<br></html>')],
  ['more than 8 MB', flood],
  ['cannot search by this index (SRU 16: x)', (response) => response.end(reply(0, [], diagnostic(16)))],
  ['more hits than it delivers', (response) => response.end(reply(5, []))],
  ['keeps redirecting', (response) => response.writeHead(302, { location: '/again' }).end()],
])('tells a fault: %s', async (expected, answer) => {
  expect(outcome(await searchCatalogue(await serve(answer), ANY))).toEqual([
    expect.stringContaining(expected),
  ]);
});

it('tells a catalogue that is down from a slow one, and both from a cancelled search', async () => {
  const down = { id: 'down', url: `http://127.0.0.1:${await freePort()}/` };
  expect(outcome(await searchCatalogue(down, ANY))).toEqual([
    'The catalogue cannot be reached (ECONNREFUSED).',
  ]);
  const slow = await serve((response) => response.write('<'));
  expect((await searchCatalogue(slow, ANY, { timeout: 50 })).failure?.key).toBe('slow');
  expect((await searchCatalogue(slow, ANY, { signal: AbortSignal.timeout(50) })).failure?.key).toBe(
    'cancelled',
  );
});

it('sends nothing to another server that it is redirected to', async () => {
  const other = await serve((response) => response.end(reply(0, [])));
  const first = await serve((response) => response.writeHead(302, { location: other.url }).end());
  expect((await searchCatalogue(first, ANY)).failure?.key).toBe('elsewhere');
  expect(other.asked).toEqual([]);
});
