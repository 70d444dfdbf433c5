import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { connect } from 'node:net';
import { json, text } from 'node:stream/consumers';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { workFolder } from '../../e2e/command.ts';
import { serveFolder } from './index.ts';

const sru = (content: string) =>
  `<searchRetrieveResponse xmlns="http://www.loc.gov/zing/srw/"><version>1.1</version>${content}</searchRetrieveResponse>`;
const FOUND = sru(`<numberOfRecords>1</numberOfRecords><records><record><recordData>
  <record xmlns="http://www.loc.gov/MARC21/slim"><leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">řeka1</controlfield></record></recordData></record></records>`);
const SEARCH = { catalogue: 'books', terms: { title: 'řeka' } };

/** The server, with one SRU catalogue that answers as the test says. */
async function serveCatalogue(answer = (response) => response.end(FOUND), settings = {}) {
  const asked = [];
  const catalogue = createServer((incoming, response) => {
    asked.push(incoming);
    answer(response.setHeader('Content-Type', 'text/xml; charset=utf-8'));
  });
  await once(catalogue.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${catalogue.address().port}/bib`;
  const server = await serveFolder(workFolder({ 'index.html': 'the page' }).cwd, 0, {
    catalogues: [{ id: 'books', url, user: 'alena', password: 'tajne-heslo' }],
    ...settings,
  });
  onTestFinished(() => [server, catalogue].forEach((each) => each.close().closeAllConnections()));
  const { address: host, port } = server.address();
  const send = (body, { headers, ...options } = {}) =>
    request({
      host,
      port,
      agent: false,
      path: '/api/search',
      method: 'POST',
      headers: { 'Content-Type': 'application/json', ...headers },
      ...options,
    }).end(typeof body === 'object' ? JSON.stringify(body) : body);
  async function ask(body, options = {}) {
    const [response] = await once(send(body, options), 'response');
    return { status: response.statusCode, reply: await json(response) };
  }
  return { catalogue, url, asked, host, port, send, ask };
}

describe('the search routes', () => {
  it('list the catalogues by name alone, and contact none', async () => {
    const { ask, asked } = await serveCatalogue();
    expect(await ask(undefined, { path: '/api/catalogues', method: 'GET' })).toEqual({
      status: 200,
      reply: [{ id: 'books', name: { cs: 'books', en: 'books' }, kind: 'bibliographic' }],
    });
    expect(asked).toEqual([]);
  });

  it('carry a search at the address given, and pass on nothing else of the page’s', async () => {
    const { ask, asked, host } = await serveCatalogue(undefined, { host: '127.0.0.2' });
    const { status, reply } = await ask(SEARCH, { headers: { Cookie: 'a=b' } });
    expect([host, status, reply.total, reply.failure]).toEqual(['127.0.0.2', 200, 1, undefined]);
    expect(reply.records[0].record.fields).toEqual([{ kind: 'control', tag: '001', value: 'řeka1' }]);
    expect(decodeURIComponent(asked[0].url)).toContain('řeka');
    expect(asked[0].headers.cookie).toBeUndefined();
  });

  it.each([
    [403, 'foreignHost', SEARCH, { headers: { Host: 'other.example' } }],
    [
      403,
      'foreignHost',
      undefined,
      { path: '/api/catalogues', method: 'GET', headers: { Host: 'other.example' } },
    ],
    [403, 'foreignOrigin', SEARCH, { headers: { Origin: 'https://other.example' } }],
    [415, 'notJson', SEARCH, { headers: { 'Content-Type': 'text/plain' } }],
    [405, 'wrongMethod', undefined, { method: 'OPTIONS' }],
    [404, 'noRoute', SEARCH, { path: '/api/other' }],
    [404, 'unknownCatalogue', { ...SEARCH, catalogue: '__proto__' }, {}],
    [400, 'notJson', '{"catalogue":', {}],
    [400, 'malformed', 'null', {}],
    [400, 'malformed', { ...SEARCH, url: 'http://127.0.0.1/' }, {}],
    [400, 'malformed', { ...SEARCH, terms: { shelf: 'A' } }, {}],
    [400, 'malformed', { ...SEARCH, terms: { title: 5 } }, {}],
    [400, 'malformed', { ...SEARCH, skip: -1 }, {}],
    [400, 'malformed', { ...SEARCH, limit: 101 }, {}],
    [400, 'noTerms', { ...SEARCH, terms: { title: ' ' } }, {}],
    [400, 'tooLong', { ...SEARCH, terms: { title: 'x'.repeat(1001) } }, {}],
    [413, 'tooLong', 'x'.repeat(20_000), {}],
  ])('refuse with %i and %s (case %#)', async (status, key, body, options) => {
    const { ask, asked } = await serveCatalogue();
    expect(await ask(body, options)).toMatchObject({
      status,
      reply: { total: 0, records: [], failure: { key } },
    });
    expect(asked).toEqual([]);
  });

  it('keep the address and the login out of a failure', async () => {
    const { ask, url, catalogue } = await serveCatalogue((response) =>
      response.end(
        sru(`<numberOfRecords>0</numberOfRecords><diagnostics><diagnostic xmlns="http://www.loc.gov/zing/srw/diagnostic/">
          <uri>info:srw/diagnostic/1/1</uri><details>No alena/tajne-heslo at ${url}</details></diagnostic></diagnostics>`),
      ),
    );
    const quoted = await ask(SEARCH);
    expect(quoted.reply.failure.key).toBe('refused');
    catalogue.close().closeAllConnections();
    const down = await ask(SEARCH);
    expect(down).toMatchObject({ status: 200, reply: { failure: {} } });
    expect(JSON.stringify([quoted, down])).not.toMatch(RegExp(`127\\.0|${new URL(url).port}|alena|heslo`));
  });

  it('give up on a silent catalogue', async () => {
    const { ask } = await serveCatalogue(() => {}, { timeout: 50 });
    expect(await ask(SEARCH)).toMatchObject({ status: 200, reply: { records: [], failure: {} } });
  });

  it('refuse what the queue cannot hold, and end the searches of pages that have gone', async () => {
    const { send, asked } = await serveCatalogue(() => {});
    const pages = Array.from({ length: 20 }, () => send(SEARCH).on('error', () => {}));
    const refused = await new Promise((resolve) => pages.forEach((page) => page.on('response', resolve)));
    expect(refused.statusCode).toBe(503);
    await vi.waitFor(() => expect(asked).toHaveLength(3), 4000);
    for (const page of pages) page.destroy();
    await vi.waitFor(() => expect(asked.filter(({ socket }) => !socket.destroyed)).toEqual([]), 4000);
  });
});

describe('a malformed request', () => {
  it('never ends the server, nor makes it fail', async () => {
    const { host, port } = await serveCatalogue();
    const logged = vi.spyOn(console, 'error');
    onTestFinished(() => logged.mockRestore());
    const junk = fc.string({ unit: 'binary-ascii', maxLength: 12 });
    const mostly = (...usual: string[]) =>
      fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...usual) }, junk);
    const header = fc.oneof(
      mostly('5-2', '-5', '0-0', '99-', '1-2,4-5', '1e99-', '3--4').map((range) => `Range: bytes=${range}`),
      mostly('0', '2', '-1', '99999').map((length) => `Content-Length: ${length}`),
      mostly('null', 'http://[', 'http://localhost').map((origin) => `Origin: ${origin}`),
      mostly(
        'Transfer-Encoding: chunked',
        'Expect: 100-continue',
        'Expect: x',
        'Connection: upgrade\r\nUpgrade: x',
      ),
    );
    const requests = fc.tuple(
      mostly('GET', 'GET', 'POST', 'POST', 'HEAD', 'CONNECT', 'OPTIONS'),
      mostly('/', '/', '/api/search', '/api/search', '/api/catalogues', '*', '//', '/%ff', '/?%', 'http://['),
      mostly('localhost', 'localhost', 'localhost', '[', ''),
      fc.array(header, { maxLength: 3 }),
      fc.oneof(junk, fc.json({ maxDepth: 2 })),
    );
    for (const [method, path, name, headers, body] of fc.sample(requests, { seed: 2709, numRuns: 600 })) {
      const lines = [
        `${method} ${path} HTTP/1.1`,
        `Host: ${name}`,
        'Content-Type: application/json',
        ...headers,
      ];
      const socket = connect(port, host).end([...lines, '', body].join('\r\n'));
      expect(await text(socket).catch(() => '')).not.toContain('HTTP/1.1 500');
    }
    expect(logged).not.toHaveBeenCalled();
    expect(await (await fetch(`http://${host}:${port}/`)).text()).toBe('the page');
  }, 30_000);
});
