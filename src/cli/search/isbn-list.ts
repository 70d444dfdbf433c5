import type { Catalogue } from '../../catalogues/index.ts';
import { isbnKey, searchCatalogue } from '../../catalogues/index.ts';
import type { SearchTerms } from '../../record/index.ts';
import { defineMessages } from '../../record/index.ts';
import type { Run } from '../run/index.ts';
import { Input, inFile } from '../streams/index.ts';
import type { Answer } from './search-run.ts';

const messages = defineMessages({
  notIsbn: { en: 'Line {line} is not an ISBN: {text}', cs: 'Na řádku {line} není ISBN: {text}' },
  notFound: { en: 'Not found: {isbn}', cs: 'Nenalezeno: {isbn}' },
  unsure: {
    en: 'Not found, but not every catalogue answered: {isbn}',
    cs: 'Nenalezeno, ale některý katalog neodpověděl: {isbn}',
  },
  twice: {
    en: 'Found more than once: {isbn} ({id}: {#total})',
    cs: 'Nalezeno vícekrát: {isbn} ({id}: {#total})',
  },
  givenUp: {
    en: '{id}: not asked again after {count} failures in a row.',
    cs: '{id}: po {count} selháních za sebou se v něm dál nehledá.',
  },
});

/** A catalogue that is down would otherwise cost its timeout for every ISBN. */
const MOST_FAILURES = 3;

/** One ISBN a line. A number that is repeated, in whatever form, counts once. */
async function readIsbns(run: Run, file: string): Promise<string[]> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of new Input(file).chunks()) chunks.push(chunk.slice());
  const bytes = Buffer.concat(chunks);
  // Excel and PowerShell save text as UTF-16.
  const lines = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes).split(/\r\n|[\r\n]/);
  const isbns = new Map<string, string>();
  for (const [at, text] of lines.map((line) => line.trim()).entries()) {
    const key = isbnKey(text);
    if (key !== undefined) isbns.set(key, isbns.get(key) ?? text);
    else if (text) {
      run.terminal.complain(inFile(file, messages.notIsbn({ line: at + 1, text: text.slice(0, 60) })));
      run.hasFaults = true;
    }
  }
  return [...isbns.values()];
}

/** Takes each ISBN from the first catalogue that delivers it, one search at a time. */
export async function* askForEach(
  run: Run,
  catalogues: readonly Catalogue[],
  terms: SearchTerms,
  file: string,
): AsyncGenerator<Answer> {
  const { terminal, options } = run;
  const failures = new Map<string, number>();
  const isbns = await readIsbns(run, file);
  for (const [at, isbn] of isbns.entries()) {
    let answered = 0;
    let isFound = false;
    for (const catalogue of catalogues) {
      const { id } = catalogue;
      const before = failures.get(id) ?? 0;
      if (before === MOST_FAILURES) continue;
      const reply = await searchCatalogue(catalogue, { terms: { ...terms, isbn }, limit: options.limit });
      failures.set(id, reply.failure ? before + 1 : 0);
      if (reply.failure) {
        run.hasFaults = true;
        terminal.complain(inFile(id, reply.failure));
        if (before + 1 === MOST_FAILURES) terminal.complain(messages.givenUp({ id, count: MOST_FAILURES }));
      } else answered++;
      yield { id, reply };
      isFound = reply.records.some(({ record }) => record);
      if (isFound && reply.total > 1) terminal.complain(messages.twice({ isbn, id, total: reply.total }));
      if (isFound) break;
    }
    if (!isFound)
      terminal.complain(messages[answered === catalogues.length ? 'notFound' : 'unsure']({ isbn }));
    terminal.progress(run.records, (at + 1) / isbns.length);
  }
}
