import { InputError } from '../../record/index.ts';
import type { Catalogue, Client } from '../catalogue.ts';
import { cqlQuery } from './cql.ts';
import type { Envelope } from './envelope.ts';
import { get } from './http.ts';
import { messages } from './messages.ts';
import { codeOf, envelopeOf, explain, foundRecord } from './reply.ts';

const PAGE = 10;
const UNSUPPORTED_VERSION = 5;
const OUT_OF_RANGE = 61;

/** A client of SRU 1.1 and 1.2. Parameters in the catalogue's address, such as `recordSchema`, replace the defaults. */
export function sruClient(catalogue: Catalogue, signal: AbortSignal): Client {
  const parameters: Record<string, string> = {
    version: '1.1',
    recordSchema: 'marcxml',
    ...Object.fromEntries(new URL(catalogue.url).searchParams),
    operation: 'searchRetrieve',
  };

  async function ask(query: string, start: number, count: number): Promise<Envelope> {
    const url = new URL(catalogue.url);
    const all = new URLSearchParams({
      ...parameters,
      query,
      startRecord: `${start}`,
      maximumRecords: `${count}`,
    });
    // SRU asks for percent-encoding, and not every server takes a plus for a space.
    url.search = String(all).replaceAll('+', '%20');
    const envelope = envelopeOf(await get(url, catalogue, signal), catalogue);
    const wantsNewer =
      parameters.version === '1.1' && envelope.diagnostics.map(codeOf).includes(UNSUPPORTED_VERSION);
    if (!wantsNewer) return envelope;
    parameters.version = '1.2';
    return ask(query, start, count);
  }

  return {
    async *search(terms, { skip, limit }) {
      const query = cqlQuery(terms, catalogue.indexes);
      for (let taken = 0; ;) {
        const count = Math.min(PAGE, limit - taken);
        const { total = 0, records, diagnostics } = await ask(query, skip + taken + 1, count);
        const page = records.slice(0, count);
        const found = await Promise.all(page.map((data) => foundRecord(data, catalogue)));
        // A diagnostic beside records is a mere remark, and to start past the last hit is no fault.
        const fatal = diagnostics.find((each) => codeOf(each) !== OUT_OF_RANGE);
        if (fatal && page.length === 0) throw new InputError(messages.refused(explain(fatal, catalogue)));
        taken += page.length;
        yield { total: page.length > 0 ? Math.max(total, skip + taken) : total, records: found };
        if (taken >= limit || skip + taken >= total) return;
        if (page.length === 0) throw new InputError(messages.withheld());
      }
    },
    // SRU keeps no session.
    close: () => Promise.resolve(),
  };
}
