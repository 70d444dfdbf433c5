import { hostname } from 'node:os';
import { describe, expect, it } from 'vitest';
import { requireOwnPage } from './own-page.ts';

const PROXY = { publicHosts: ['library.example'] };
const LOCAL = '127.0.0.1:2709';

describe('the check of who asks', () => {
  it.each([
    [{ host: LOCAL }, {}],
    [{ host: 'LOCALHOST:80' }, {}],
    [{ host: '[::1]:2709', origin: 'http://[::1]:2709', 'sec-fetch-site': 'same-origin' }, {}],
    [{ host: `${hostname()}:2709` }, { host: '0.0.0.0' }],
    [{ host: 'desk.example:2709' }, { host: 'desk.example' }],
    [{ host: 'library.example', origin: 'https://library.example' }, PROXY],
    [{ host: LOCAL, origin: 'https://library.example' }, PROXY],
    [
      { host: 'library.example', origin: 'https://library.example:8443' },
      { publicHosts: ['library.example:8443'] },
    ],
  ])('passes %j with %j', (headers, names) => {
    expect(() => requireOwnPage(headers, names)).not.toThrow();
  });

  it.each(['', 'other.example', '127.0.0.1.other.example', 'other.example@localhost', 'localhost:x', '['])(
    'refuses the Host “%s”',
    (host) => {
      expect(() => requireOwnPage({ host }, { ...PROXY, host: '0.0.0.0' })).toThrow('under this name');
    },
  );

  it.each([
    { origin: 'https://other.example' },
    { origin: 'http://127.0.0.1:8080' },
    { origin: 'https://library.example:8443' },
    { origin: 'null' },
    { origin: '' },
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site' },
  ])('refuses %j', (headers) => {
    expect(() => requireOwnPage({ host: LOCAL, ...headers }, PROXY)).toThrow('its own pages');
  });
});
