import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { corpus } from '../corpus.ts';

const MODELS = 'czech-authority/nkcr-tables/wnew_m_43.xml';
const RECORDS_IN_A_WRITE = 5000;
const SYLLABLES = 'ba ko ři no vá le mu ža te dí so ču pe hra ny lo'.split(' ');
/** The first word of a heading or see-reference, up to its fourth letter. */
const FIRST_WORD = /(<datafield tag="[14]\d\d"[^>]*>\s*<subfield code="a">\p{L}{1,4})\p{L}*/gu;

/**
 * Gzipped MARCXML of the corpus's Czech authorities over and over. Each round has its own numbers, and its own
 * ending on the first word of each form, so that surnames are many while forenames and dates repeat.
 * Returns the names of persons to search for.
 */
export function writeAuthorities(path: string, count: number): string[] {
  const models = readFileSync(join(corpus, MODELS), 'utf8')
    .match(/<record>.*?<\/record>/gs)!
    .filter((model) => /<leader>.{5}[acn]/.test(model));
  const made = (at: number): string => {
    const round = [...Math.floor(at / models.length).toString(16)];
    const ending = round.map((digit) => SYLLABLES[parseInt(digit, 16)]).join('');
    return models[at % models.length]
      .replace(/(tag="001">)[^<]*/, `$1mzk${2e9 + at}`)
      .replace(FIRST_WORD, `$1${ending}`);
  };
  const append = (text: string) => appendFileSync(path, gzipSync(text));
  append('<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n');
  for (let start = 0; start < count; start += RECORDS_IN_A_WRITE) {
    const length = Math.min(RECORDS_IN_A_WRITE, count - start);
    append(Array.from({ length }, (_, at) => `${made(start + at)}\n`).join(''));
  }
  append('</collection>\n');
  return Array.from({ length: 150 }, (_, at) => made((at * 104_729) % count)).flatMap(
    (record) => /tag="100"[^>]*>\s*<subfield code="a">([^<&]+)/.exec(record)?.[1] ?? [],
  );
}
