import { describe, expect, it } from 'vitest';
import { formatMessage } from '../../record/index.ts';
import { readAll } from '../index.ts';
import { LEADER, book, linesOf, rulesOf, textOf } from '../samples.test-data.ts';

const TITLE = 'Řeka {"leader": "x"} \\';
const fields = [{ '001': 'kn1' }, { 245: { ind1: '1', ind2: '0', subfields: [{ a: TITLE }] } }];
const DATA = { leader: LEADER, fields };
const LINE = JSON.stringify(DATA);
const EXPECTED = book('001 kn1', `245 10 $a${TITLE}`);

describe('MARC-in-JSON', () => {
  it.each([
    ['one object', JSON.stringify(DATA, null, 2), 1],
    ['an array', JSON.stringify([DATA, DATA], null, 2), 2],
    ['a record a line', `${LINE}\r\n\r\n${LINE}\r\n`, 2],
    ['objects end to end', LINE + LINE, 2],
    ['other keys first', JSON.stringify([{ id: { n: 1 }, fields, leader: LEADER }]), 1],
    ['a wrapper', JSON.stringify({ total: 2, hits: [{ marc: DATA }, { marc: DATA }], meta: { page: 1 } }), 2],
  ])('is read as %s', async (_, json, count) => {
    expect(await readAll(json)).toMatchObject(
      Array(count).fill({ record: EXPECTED, findings: [], format: 'json' }),
    );
  });

  it('takes a raw line break in a string and a trailing comma, with a notice', async () => {
    const [entry] = await readAll(LINE.replace('kn1"}', 'kn\n1",}'));
    expect([linesOf(entry)[0], rulesOf(entry)]).toEqual(['001 kn\n1', ['json-malformed']]);
  });

  it('takes null for an empty value, with a notice on its field', async () => {
    const [entry] = await readAll(LINE.replace('}]}}', '},{"b":null}]}}'));
    expect(linesOf(entry)).toEqual(['001 kn1', `245 10 $a${TITLE}$b`]);
    expect(entry.findings).toMatchObject([{ rule: 'json-malformed', location: { tag: '245', field: 1 } }]);
  });

  it('takes numbers for text', async () => {
    const [entry] = await readAll(LINE.replace('"kn1"', '15').replace('"1"', '1'));
    expect(linesOf(entry)).toEqual(['001 15', `245 10 $a${TITLE}`]);
  });

  it.each([
    ['cut off in a string', LINE.slice(0, 19)],
    ['without its opening brace', LINE.slice(1)],
    ['with a field of the wrong shape', '{"leader":"","fields":[{"245":{"subfields":"x"}}]}'],
    ['that is another kind of object', '{"title":"Řeka"}'],
  ])('lists a record %s with its line and text, and reads on', async (_, broken) => {
    const entries = await readAll(`${LINE}\n${broken}\n${LINE}\n`);
    expect(entries.map(({ record }) => record)).toEqual([EXPECTED, undefined, EXPECTED]);
    expect(textOf(entries[1].bytes).trim()).toBe(broken);
    expect(formatMessage(entries[1].findings[0].message, 'en')).toContain('line 2');
  });

  it.each(['{"title":"Řeka"}', '[]'])('refuses %s, saying what was expected', async (json) => {
    await expect(readAll(json)).rejects.toThrow(/“leader” and “fields”/);
  });
});
