import { describe, expect, it } from 'vitest';
import { readAll } from '../index.ts';
import { LEADER, bytesOf, inChunks, rulesOf } from '../samples.test-data.ts';

const XML = `<record><leader>${LEADER}</leader><controlfield tag="001">1</controlfield></record>\n`;
const JSON_RECORD = JSON.stringify({ leader: LEADER, fields: [{ '001': '[1' }] });
const COUNT = 400;
const xml = XML.repeat(COUNT);
const json = Array(COUNT).fill(JSON_RECORD).join(',\n');

async function findings(text: string, size: number): Promise<string[][]> {
  return (await readAll(inChunks(bytesOf(text), [size]))).map(rulesOf);
}

describe.each([61, 1 << 20])('a list of records in chunks of %i bytes', (size) => {
  it.each([
    ['a collection', `<?xml version="1.0"?>\n<collection>${xml}`],
    ['a collection, inside a tag', `<collection>${xml}<rec`],
    [
      'OAI-PMH',
      `<OAI-PMH><ListRecords><record><metadata><collection>${xml}</collection></metadata></record>`,
    ],
    ['the second of two collections', `<collection></collection><collection>${xml}`],
    ['an array', `[${json}`],
    ['an array, after a comma', `[${json},\n`],
    ['a wrapper', `{"total":900,"records":[${json},{"lea`],
  ])('warns on the last record of %s that is cut off', async (_, text) => {
    expect(await findings(text, size)).toEqual([...Array<string[]>(COUNT - 1).fill([]), ['file-cut-off']]);
  });

  it.each([
    ['a collection', `<!-- <a> --><collection>${xml}</collection>\n`],
    ['bare records', `<?xml version="1.0"?>${xml}`],
    ['an array', `[${json}]`],
    ['JSON lines', json.replaceAll(',\n', '\n')],
    ['a wrapper', `{"query":"[a","records":[${json}],"next":"{b ["}`],
  ])('says nothing of %s that is whole', async (_, text) => {
    expect(await findings(text, size)).toEqual(Array(COUNT).fill([]));
  });
});
