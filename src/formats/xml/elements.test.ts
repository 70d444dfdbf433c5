import { describe, expect, it } from 'vitest';
import { readAll } from '../index.ts';
import { LEADER, linesOf, rulesOf } from '../samples.test-data.ts';

const leaders = (...parts: string[]): string => parts.map((part) => `<leader>${part}</leader>`).join('');
const data = (tag: string, content: string): string =>
  `<datafield tag="${tag}" ind1="1" ind2="0">${content}</datafield>`;
const TEXT = '<subfield code="a">Spisy</subfield>';
const ID = '<controlfield tag="001">set1</controlfield>';

describe('embedded fields', () => {
  it.each([
    ['one embeddeddata', `<embeddeddata>${ID}${data('200', TEXT)}</embeddeddata>`],
    [
      'an embeddeddata each',
      `<embeddeddata>${ID}</embeddeddata>\n<embeddeddata>${data('200', TEXT)}</embeddeddata>`,
    ],
    ['$1', `<subfield code="1">${ID}</subfield><subfield code="1">\n${data('200', TEXT)}\n</subfield>`],
  ])('stay in their linking field when nested in %s', async (_, content) => {
    const entries = await readAll(
      `<record>${leaders(LEADER)}${data('461', content)}${data('700', TEXT)}</record>`,
    );
    expect(entries.map(linesOf)).toEqual([['461 10 $1001set1$120010$aSpisy', '700 10 $aSpisy']]);
    expect(entries.map(rulesOf)).toEqual([[]]);
  });
});

describe('odd leaders', () => {
  it.each([
    ['a control field “leader”', `<controlfield tag="leader">${LEADER}</controlfield>`, LEADER],
    ['a control field 000', `<controlfield tag="000">${LEADER}</controlfield>`, LEADER],
    ['an element for each code', leaders(...'cjm a c '), '00000cjm a2200000 c 4500'],
    ['pieces', leaders(LEADER.slice(0, 5), LEADER.slice(5)), LEADER],
    ['a surplus one', leaders('nam', LEADER), LEADER],
  ])('make one record from %s', async (_, start, leader) => {
    const entries = await readAll(`<record>${start}${ID}</record>`);
    expect(entries.map(({ record }) => record?.leader)).toEqual([leader]);
    expect(entries.map(linesOf)).toEqual([['001 set1']]);
    expect(entries.map(rulesOf)).toEqual([['leader-mended']]);
  });
});
