import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { workFolder } from '../../e2e/command.ts';
import { serveFolder } from './index.ts';

async function serveSample() {
  const { cwd } = workFolder({ 'app-notes.txt': 'private' });
  const folder = join(cwd, 'app');
  mkdirSync(join(folder, 'assets'), { recursive: true });
  for (const name of ['index.html', 'sw.js', 'manifest.webmanifest', 'assets/page-1a2b.js'])
    writeFileSync(join(folder, name), name);
  const server = await serveFolder(folder, 0);
  onTestFinished(() => server.close());
  const { address, port } = server.address();
  // Unlike fetch, this sends the path as it is given.
  async function get(path, options = {}) {
    const [response] = await once(
      request({ host: address, port, path, agent: false, ...options }).end(),
      'response',
    );
    return { status: response.statusCode, ...response.headers, body: await text(response) };
  }
  return { folder, address, port, get };
}

describe('the server', () => {
  it('listens on loopback only', async () => {
    expect((await serveSample()).address).toBe('127.0.0.1');
  });

  it('gives each file its type, and lets only hashed ones be kept', async () => {
    const { get } = await serveSample();
    const page = await get('/?lang=cs');
    expect(page).toMatchObject({
      body: 'index.html',
      'content-type': 'text/html;charset=utf-8',
      'cache-control': 'no-cache',
    });
    expect(await get('/sw.js')).toMatchObject({
      'content-type': 'text/javascript',
      'cache-control': 'no-cache',
    });
    expect((await get('/manifest.webmanifest'))['content-type']).toBe('application/manifest+json');
    expect((await get('/assets/page-1a2b.js'))['cache-control']).toBe('public, max-age=31536000, immutable');
    expect((await get('/', { headers: { 'If-None-Match': page.etag } })).status).toBe(304);
  });

  it.each([
    '/../app-notes.txt',
    '/%2e%2e/app-notes.txt',
    '/..%2fapp-notes.txt',
    '/assets/',
    '/%',
    '/%00',
    '/index.html/x',
    `/${'x'.repeat(300)}`,
  ])('has nothing at %.30s, and carries on', async (path) => {
    const { get } = await serveSample();
    expect((await get(path)).status).toBe(404);
    expect((await get('/')).status).toBe(200);
  });

  it.each([
    ['bytes=2-4', 206, 'dex'],
    ['bytes=6-', 206, 'html'],
    ['bytes=99-', 416, ''],
    ['bytes=5-2', 200, 'index.html'],
    ['bytes=-4', 200, 'index.html'],
    ['bytes=1-2,4-5', 200, 'index.html'],
  ])('answers the range %s with %i', async (range, status, body) => {
    expect(await (await serveSample()).get('/', { headers: { range } })).toMatchObject({ status, body });
  });

  it('only reads', async () => {
    expect((await (await serveSample()).get('/', { method: 'PUT' })).status).toBe(405);
  });

  it('says when the port is taken, and when the app is not built', async () => {
    const { folder, port } = await serveSample();
    await expect(serveFolder(folder, port)).rejects.toThrow(`Port ${port} is already in use.`);
    await expect(serveFolder(join(folder, 'assets'), 0)).rejects.toThrow('npm run build');
  });
});
