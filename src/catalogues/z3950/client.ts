import { type Encoding, readAll } from '../../formats/index.ts';
import type { FoundRecord, SearchIndex, SearchTerms } from '../../record/index.ts';
import { InputError } from '../../record/index.ts';
import type { Catalogue, Client } from '../catalogue.ts';
import { undelivered } from '../undelivered.ts';
import { type Charset, byteEncoding, loadCharset } from './charset.ts';
import { Connection } from './connection.ts';
import { type Quote, quoting } from './diagnostics.ts';
import { faults } from './faults.ts';
import { MAX_REPLY_BYTES } from './framing.ts';
import { scanOperand, searchOperands } from './query.ts';
import { type Agreement, type Hit, readInit, readPresent, readScan, readSearch } from './replies.ts';
import { closeRequest, initRequest, presentRequest, scanRequest, searchRequest } from './requests.ts';

const PAGE = 10;
const DEFAULT_PORT = 210;

interface Session extends Agreement {
  readonly connection: Connection;
  readonly databases: readonly string[];
  readonly terms: Charset;
  readonly quote: Quote;
  /** The search whose hits the catalogue holds. It keeps those of one search only. */
  held?: { readonly terms: SearchTerms; readonly total: number };
}

/** Several databases are joined by a plus sign. */
function addressOf({ url }: Catalogue): { host: string; port: number; databases: string[] } {
  try {
    const { hostname, port, pathname } = new URL(url);
    const databases = (pathname.slice(1) || 'Default').split('+').map(decodeURIComponent);
    if (hostname)
      return { host: hostname.replace(/^\[|\]$/g, ''), port: Number(port || DEFAULT_PORT), databases };
  } catch {
    // Told below, without the address, which a page must not learn.
  }
  throw new InputError(faults.badAddress());
}

async function read(hit: Hit, encoding: Encoding | undefined): Promise<FoundRecord> {
  if (!(hit instanceof Uint8Array)) return undelivered(hit);
  // The first byte tells ISO 2709 from XML more surely than the syntax that the catalogue names.
  const format = /^\s*</.test(new TextDecoder().decode(hit.subarray(0, 64))) ? 'xml' : 'mrc';
  try {
    const [entry] = await readAll(hit, { format, encoding, unpackedBytes: MAX_REPLY_BYTES });
    return entry ? { record: entry.record, findings: entry.findings } : undelivered(faults.notMarc());
  } catch (error) {
    if (error instanceof InputError) return undelivered(faults.notMarc());
    throw error;
  }
}

class Z3950Client implements Client {
  private readonly catalogue: Catalogue;
  private readonly signal: AbortSignal;
  private connection?: Connection;
  /** Stays rejected once refused, as a list of ISBNs must not try a wrong password until the account is locked. */
  private session?: Promise<Session>;
  private canClose = false;
  private isClosed = false;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(catalogue: Catalogue, signal: AbortSignal) {
    this.catalogue = catalogue;
    this.signal = signal;
  }

  async *search(
    given: SearchTerms,
    { skip, limit }: { skip: number; limit: number },
  ): AsyncGenerator<{ total: number; records: FoundRecord[] }> {
    const { catalogue } = this;
    // A copy, by which this search knows whether the hits that the catalogue holds are still its own.
    const terms = { ...given };
    for (let next = skip, end = skip + 1; next < end;) {
      const { total, hits } = await this.inTurn(async (session) => {
        const { connection, databases, quote } = session;
        if (session.held?.terms !== terms) {
          session.held = undefined;
          const request = searchRequest(databases, searchOperands(terms, catalogue, session.terms));
          session.held = { terms, total: readSearch(await connection.ask(request), quote) };
        }
        const { total } = session.held;
        end = Math.min(total, skip + limit);
        const count = Math.min(PAGE, end - next);
        if (count <= 0) return { total, hits: [] };
        const reply = await connection.ask(presentRequest(next + 1, count, catalogue.syntax));
        return { total, hits: readPresent(reply, quote).slice(0, count) };
      });
      // A catalogue may send fewer than were asked for.
      next += hits.length;
      yield { total, records: await Promise.all(hits.map((hit) => read(hit, catalogue.encoding))) };
    }
  }

  scan(index: SearchIndex, text: string, count: number): Promise<{ term: string; count?: number }[]> {
    return this.inTurn(async ({ connection, databases, terms, quote, canScan }) => {
      if (!canScan) throw new InputError(faults.noScan());
      const request = scanRequest(databases, scanOperand(index, text, this.catalogue, terms), count);
      const entries = readScan(await connection.ask(request), quote).slice(0, count);
      return entries.map((entry) => ({ ...entry, term: terms.decode(entry.term) }));
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.connection?.close(this.canClose ? closeRequest() : undefined);
  }

  /** Runs `work` when all earlier work is done, in a fresh session if the catalogue has ended the last one. */
  private inTurn<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    const result = this.turn.then(async () => {
      const last = await this.session;
      return work(last?.connection.isOpen ? last : await (this.session = this.open()));
    });
    this.turn = result.catch(() => undefined);
    return result;
  }

  private async open(): Promise<Session> {
    const { catalogue, signal } = this;
    const { host, port, databases } = addressOf(catalogue);
    const given = byteEncoding(catalogue.encoding);
    const charset = await loadCharset(given ?? 'utf-8');
    if (signal.aborted) throw new InputError(faults.slow());
    if (this.isClosed) throw new InputError(faults.hungUp());
    const connection = (this.connection = new Connection(host, port, signal));
    try {
      const reply = await connection.ask(initRequest(catalogue, (given ?? 'utf-8') === 'utf-8'));
      const hasLogin = (catalogue.user ?? catalogue.password) !== undefined;
      const agreement = readInit(reply, quoting(charset.decode, catalogue.password), hasLogin);
      this.canClose = agreement.canClose;
      const terms = await loadCharset(given ?? byteEncoding(agreement.charset) ?? 'utf-8');
      return { ...agreement, connection, databases, terms, quote: quoting(terms.decode, catalogue.password) };
    } catch (error) {
      await connection.close();
      throw error;
    }
  }
}

/** Connects at the first search, and keeps the connection for further ones until `close` or the signal. */
export function z3950Client(catalogue: Catalogue, signal: AbortSignal): Client {
  return new Z3950Client(catalogue, signal);
}
