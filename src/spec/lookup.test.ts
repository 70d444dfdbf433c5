import { describe, expect, it } from 'vitest';
import { defaultLeader, parseField } from '../record/index.ts';
import {
  addableSubfields,
  codeAt,
  definitionOf,
  layoutOf,
  loadSpecification,
  profileNamed,
} from './index.ts';

const bibliographic = await loadSpecification('marc21-bib');
const authority = await loadSpecification('marc21-auth');

function definitionOfLast(specification, ...lines) {
  const record = { leader: defaultLeader(specification.flavour), fields: lines.map(parseField) };
  return definitionOf(specification, record, record.fields.at(-1));
}

describe('definitionOf', () => {
  it('gives authority 920 the structure of the heading', () => {
    const person = definitionOfLast(authority, '100 1# $aVzorová, Alena', '920 1# $aVzorná, Alena');
    const topic = definitionOfLast(authority, '150 ## $ařeky', '920 ## $avodní toky');
    expect(person).toMatchObject({ tag: '920', indicator1: authority.fields.get('100').indicator1 });
    expect([person.subfields.has('q'), topic.subfields.has('q'), topic.indicator1]).toEqual([
      true,
      false,
      undefined,
    ]);
  });

  it('gives 880 the structure of the field named in $6', () => {
    const { subfields } = definitionOfLast(bibliographic, '880 10 $6245-01$aТихая река');
    expect(subfields.get('c')).toBe(bibliographic.fields.get('245').subfields.get('c'));
  });

  it('knows no subfields while there is nothing to follow', () => {
    expect(definitionOfLast(authority, '920 1# $aVzorná').subfields).toBeUndefined();
    expect(definitionOfLast(bibliographic, '880 10 $6880-01$aX').subfields).toBeUndefined();
  });
});

describe('layoutOf', () => {
  const leader = (type) => `00000n${type} a2200000 i 4500`;

  it.each([
    ['books', ['aa', 'ac', 'ad', 'am', 'tm']],
    ['continuing', ['ab', 'ai', 'as']],
    ['music', ['cm', 'dm', 'im', 'jm', 'cs']],
    ['maps', ['em', 'fm']],
    ['visual', ['gm', 'km', 'om', 'rm']],
    ['computer', ['mm']],
    ['mixed', ['pc']],
  ])('chooses the 008 for %s by Leader/06-07', (type, codes) => {
    const layouts = codes.map((code) => layoutOf(bibliographic.fields.get('008'), leader(code), ''));
    expect(layouts.map((layout) => [layout.type, layout.length])).toEqual(codes.map(() => [type, 40]));
  });

  it('chooses a 007 by its own first character, and falls back on the common position', () => {
    const lengths = ['ta', 'aj', '?'].map(
      (value) => layoutOf(bibliographic.fields.get('007'), leader('am'), value).length,
    );
    expect(lengths).toEqual([2, 8, 1]);
  });
});

describe('codeAt', () => {
  it('finds a short code that is padded with a blank', () => {
    const place = bibliographic.fields.get('008').layout.positions.find(({ start }) => start === 15);
    expect(codeAt(place, 'xr ').code).toBe('xr');
    expect(codeAt(place, 'qq ')).toBeUndefined();
  });
});

describe('addableSubfields', () => {
  it('leaves out what is obsolete, and what is there and does not repeat', () => {
    const field = parseField('100 1# $aVzorová, Alena$4aut');
    const codes = addableSubfields(bibliographic.fields.get('100'), field).map(({ code }) => code);
    expect(['a', 's', 'd', '4'].filter((code) => codes.includes(code))).toEqual(['d', '4']);
  });
});

describe('profileNamed', () => {
  it('defaults to Czech practice, and lists the profiles when a name is unknown', () => {
    expect([profileNamed().name, profileNamed().czech, profileNamed('plain').czech]).toEqual([
      'nkcr',
      true,
      false,
    ]);
    expect(() => profileNamed('loc')).toThrow('nkcr, plain, skcr');
  });
});
