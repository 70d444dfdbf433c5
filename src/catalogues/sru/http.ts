import { InputError } from '../../record/index.ts';
import type { Catalogue } from '../catalogue.ts';
import { messages } from './messages.ts';

const MOST_MEGABYTES = 8;
const MOST_REDIRECTS = 3;
const REDIRECTS = [301, 302, 303, 307, 308];

export interface HttpReply {
  readonly status: number;
  readonly type: string;
  readonly bytes: Uint8Array;
}

/** Only the code is told: the system's own text names the address, which a page must not learn. */
function connectionFailure(error: unknown): InputError {
  const code = (error as { cause?: NodeJS.ErrnoException }).cause?.code ?? 'HTTP';
  if (/^(?:UND_ERR_SOCKET|ECONNRESET|EPIPE)$/.test(code)) return new InputError(messages.cutOff());
  if (/^HPE_|OVERFLOW/.test(code)) return new InputError(messages.garbage());
  return new InputError(messages[/CERT|SSL|TLS|SIGNATURE/.test(code) ? 'certificate' : 'down']({ code }));
}

/** The size is counted after any compression is undone. */
async function bodyOf({ body }: Response): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of body ?? []) {
      size += chunk.length;
      if (size > MOST_MEGABYTES * 2 ** 20) break;
      chunks.push(chunk);
    }
  } catch {
    throw new InputError(messages.cutOff());
  }
  if (size > MOST_MEGABYTES * 2 ** 20) throw new InputError(messages.endless({ megabytes: MOST_MEGABYTES }));
  return Buffer.concat(chunks);
}

/** The same server, or its move from HTTP to HTTPS on the usual ports. */
function isSameServer(from: URL, to: URL): boolean {
  return to.origin === from.origin || (!from.port && to.origin === `https://${from.hostname}`);
}

export async function get(
  address: URL,
  { user, password = '' }: Catalogue,
  signal: AbortSignal,
): Promise<HttpReply> {
  const headers = new Headers({ accept: 'application/xml, text/xml, */*;q=0.1', 'user-agent': 'Listek' });
  if (user !== undefined)
    headers.set('authorization', `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`);
  for (let url = address, redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const response = await fetch(url, { headers, signal, redirect: 'manual' }).catch((error: unknown) => {
      throw connectionFailure(error);
    });
    const { status } = response;
    const location = response.headers.get('location');
    if (!REDIRECTS.includes(status) || location === null)
      return { status, type: response.headers.get('content-type') ?? '', bytes: await bodyOf(response) };
    await response.body?.cancel();
    const next = URL.canParse(location, url) ? new URL(location, url) : undefined;
    if (!next || !isSameServer(url, next)) throw new InputError(messages.elsewhere());
    url = next;
  }
  throw new InputError(messages.circle());
}
