import type { IncomingMessage } from 'node:http';
import * as v from 'valibot';
import type { SearchRequest } from '../record/index.ts';
import { SEARCH_INDEXES, defineMessages } from '../record/index.ts';
import { Refusal } from './refusal.ts';

const messages = defineMessages({
  notJson: { en: 'A search must be sent as JSON.', cs: 'Dotaz je třeba poslat ve formátu JSON.' },
  tooLong: { en: 'The query is too long.', cs: 'Dotaz je příliš dlouhý.' },
  malformed: {
    en: 'The search request has a missing, unknown or wrong value at “{place}”.',
    cs: 'Požadavek na hledání má chybějící, neznámou nebo chybnou hodnotu v místě „{place}“.',
  },
  noTerms: { en: 'There is nothing to search for.', cs: 'Není zadáno, co hledat.' },
});

const MAX_BYTES = 16_384;
const MAX_TERM_LENGTH = 1000;
const MAX_RECORDS = 100;

const count = (most: number) => v.optional(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(most)));

const SEARCH_REQUEST = v.strictObject({
  catalogue: v.string(),
  terms: v.record(v.picklist(SEARCH_INDEXES), v.string()),
  skip: count(1_000_000),
  limit: count(MAX_RECORDS),
});

/** Leaving a `for await` early would destroy the connection, and the refusal with it. */
function readBody(request: IncomingMessage): Promise<string> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= MAX_BYTES) chunks.push(chunk);
      else reject(new Refusal(413, messages.tooLong(), { Connection: 'close' }));
    });
    request.on('end', () => resolve(Buffer.concat(chunks).toString())).on('error', reject);
  });
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal(400, messages.notJson());
  }
}

export async function readSearchRequest(request: IncomingMessage): Promise<SearchRequest> {
  // A browser sends this type to another origin only with that origin's consent, which this server never gives.
  if (!/^application\/json\s*(?:;|$)/i.test(request.headers['content-type'] ?? ''))
    throw new Refusal(415, messages.notJson());
  const parsed = v.safeParse(SEARCH_REQUEST, parseJson(await readBody(request)));
  if (!parsed.success)
    throw new Refusal(400, messages.malformed({ place: v.getDotPath(parsed.issues[0]) ?? 'JSON' }));
  const terms = Object.values(parsed.output.terms);
  if (terms.some((term) => term.length > MAX_TERM_LENGTH)) throw new Refusal(400, messages.tooLong());
  if (terms.every((term) => term.trim() === '')) throw new Refusal(400, messages.noTerms());
  return parsed.output;
}
