import type { IncomingHttpHeaders } from 'node:http';
import { isIPv4, isIPv6 } from 'node:net';
import { hostname, networkInterfaces } from 'node:os';
import { defineMessages } from '../record/index.ts';
import { Refusal } from './refusal.ts';

const messages = defineMessages({
  foreignHost: {
    en: 'The server does not search under this name. Its administrator can allow the name with --public-host.',
    cs: 'Pod tímto jménem server nevyhledává. Jeho správce může jméno povolit volbou --public-host.',
  },
  foreignOrigin: {
    en: 'The server searches only for its own pages. Behind a proxy, it needs the option --public-host.',
    cs: 'Server vyhledává jen pro své vlastní stránky. Za proxy serverem potřebuje volbu --public-host.',
  },
});

export interface ServerNames {
  /** The address or name to listen on. Without it, only this computer is served. */
  readonly host?: string;
  /** Further names under which browsers reach the server, such as a proxy's, each with its port if it has one. */
  readonly publicHosts?: readonly string[];
}

export function inBrackets(host: string): string {
  return isIPv6(host) ? `[${host}]` : host;
}

/** Reads `name` or `name:port`, and nothing more. */
export function parseHost(host: string, protocol = 'http:'): URL | undefined {
  const url = `${protocol}//${inBrackets(host)}`;
  return !/[\s/\\@?#]/.test(host) && URL.canParse(url) ? new URL(url) : undefined;
}

function isLoopback(name: string): boolean {
  return /^(?:(?:.+\.)?localhost|\[::1\])$/.test(name) || (isIPv4(name) && name.startsWith('127.'));
}

/** Looked up each time, as a computer's addresses change while the server runs. */
function machineNames(): string[] {
  const short = hostname().replace(/\..*/, '');
  const addresses = Object.values(networkInterfaces()).flatMap((each = []) => each);
  return [hostname(), short, `${short}.local`, ...addresses.map(({ address }) => address)];
}

function isOwnName(name: string, { host, publicHosts = [] }: ServerNames): boolean {
  if (isLoopback(name)) return true;
  const names = host === undefined ? publicHosts : [...publicHosts, host, ...machineNames()];
  return names.some((each) => parseHost(each)?.hostname === name);
}

function isOriginOf(hosts: readonly string[], origin: string): boolean {
  if (!/^https?:/.test(origin) || !URL.canParse(origin)) return false;
  const { protocol } = new URL(origin);
  return hosts.some((host) => parseHost(host, protocol)?.origin === origin);
}

/**
 * Keeps other sites that the user has open from searching with the library's logins. The Host is checked too,
 * because a site can point its own name at this server, and would then count as the same origin.
 */
export function requireOwnPage(headers: IncomingHttpHeaders, names: ServerNames): void {
  const { host = '', origin, 'sec-fetch-site': site = 'none' } = headers;
  const name = parseHost(host)?.hostname;
  if (name === undefined || !isOwnName(name, names)) throw new Refusal(403, messages.foreignHost());
  const isOwnOrigin = origin === undefined || isOriginOf([host, ...(names.publicHosts ?? [])], origin);
  if (!isOwnOrigin || (site !== 'same-origin' && site !== 'none'))
    throw new Refusal(403, messages.foreignOrigin());
}
