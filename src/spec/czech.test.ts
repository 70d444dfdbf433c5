import { describe, expect, it } from 'vitest';
import { loadSpecification } from './index.ts';

const [bibliographic, authority, unimarc, unimarcAuthority] = await Promise.all(
  ['marc21-bib', 'marc21-auth', 'unimarc-bib', 'unimarc-auth'].map((flavour) => loadSpecification(flavour)),
);

const codesOf = (value) => [...(value?.list.codes.keys() ?? [' '])].map((code) => code.replace(/^ $/, '#'));
const subfieldOf = (specification, tag, code) => specification.fields.get(tag).subfields.get(code);

/** `910* #123 #123 ab*`: the tag, both indicators' values and the subfields, with `*` for what repeats. */
function outline({ tag, repeatable, indicator1, indicator2, subfields }) {
  const star = (repeats) => (repeats ? '*' : '');
  const codes = [...subfields.values()].map(({ code, repeatable }) => code + star(repeatable));
  return [
    tag + star(repeatable),
    codesOf(indicator1).join(''),
    codesOf(indicator2).join(''),
    codes.join(''),
  ].join(' ');
}

function expectOutlines(specification, outlines) {
  expect(outlines.map((line) => outline(specification.fields.get(line.slice(0, 3))))).toEqual(outlines);
}

describe('the national bibliographic fields', () => {
  it.each([bibliographic, unimarc])('that both formats share are in $flavour', (specification) => {
    expectOutlines(specification, [
      '900 # # ab',
      '901* # # a*bc*d*efg*hio',
      '903 # # a',
      '906* # #0 ab',
      '907 # # ab',
      '908 # # a*b*c*',
      '909 # # a',
      '910* #123 #123 ab*c*dklopqrstuw*x*y',
      '920* # # az',
      '924* # # abcd',
      '925* # # a*b*c*',
      '926* # # a*b*',
      '929* # # a',
      '930 # # a',
      '931 # # a',
      '932 # # a',
      '933 # # abcdef',
      '943* # # a',
      '947* #0123 01 a*49',
      '948* #013 01 atv*x*49',
      '949* #012 01 atv*x*49',
      '951* # 01 atv*x*49',
      '952 # # a*',
      '964* # # abcdefgx*z*9*',
      '966* # # a*',
      '967* # # ab*c*',
      '968 # # a*',
      '969 # # a*',
      '970* # # acefknpxy',
      '971* # # abcd*es',
      '972* # # a',
      '979* # # abcefijknpxy',
      '980 # # a*b*cd*kr',
      '993* # # acdeghijklmnprstuvwxz1',
      '998* # # ab',
    ]);
  });

  it('differ between the formats as the two columns do', () => {
    expectOutlines(bibliographic, [
      '695* # # ax*',
      '904 # # a',
      '905 # # a5',
      '911* # # adprsu*',
      '912* # # adprsu',
      '915* # # ab*',
      '928* #19 # aq7',
      '950* 012 01 atv*x*49',
      '960 # # bmnz',
      '961* # # abfjkmnpuxyz4',
      '978* 01234 # ab*c*dfg*4*7',
      '984* # # abcd',
    ]);
    expectOutlines(unimarc, [
      '899* # # abchijklmptxz',
      '928* #19 # ab*c*gh*4*',
      '944* 013 01 a',
      '945* 012 01 a',
      '946* 012 01 a',
      '950* 0123 01 atv*x*49',
      '965* # # ax*z*23',
      '981* # 01 abc*dfg4*589',
      '982* # # abc*f4*589',
      '983* # # af4*589',
    ]);
    const only = (one, other) =>
      [...one.fields.keys()].filter((tag) => tag[0] === '9' && !other.fields.has(tag));
    expect(only(bibliographic, unimarc).join(' ')).toBe('904 905 915 960 961 984 996');
    expect(only(unimarc, bibliographic).join(' ')).toBe('935 936 937 938 939 940 941 942 965');
  });

  it('take the subfields of 700 in 944, but not its second indicator', () => {
    const field = bibliographic.fields.get('944');
    expect([...field.subfields.keys()]).toEqual([...bibliographic.fields.get('700').subfields.keys()]);
    expect(codesOf(field.indicator2)).toEqual(['0', '1']);
  });

  it('code 904 and 905 as UNIMARC codes 140 and 141', () => {
    expect(subfieldOf(bibliographic, '904', 'a').layout).toEqual(subfieldOf(unimarc, '140', 'a').layout);
    expect(subfieldOf(bibliographic, '905', 'a').layout).toEqual(subfieldOf(unimarc, '141', 'a').layout);
  });

  it('offer open lists in 910', () => {
    expect(codesOf(subfieldOf(bibliographic, '910', 'k'))).toEqual(['r', 'k']);
    expect(codesOf(subfieldOf(bibliographic, '910', 't'))).toEqual(['p', 'n', 'rm', 'rs', 'rd', 'rk', 'rg']);
    expect(subfieldOf(bibliographic, '910', 't').binding).toBe('open');
  });
});

describe('the national authority fields', () => {
  it.each([authority, unimarcAuthority])('that both formats share are in $flavour', (specification) => {
    expectOutlines(specification, [
      '900 # # a',
      '901 # # a',
      '906* # # abc',
      '909 # # a',
      '930* # # 1*',
      '960* # # a*',
      '980* # # a*bcdefghijkl*m*n*opx',
      '981* # # a*bcde',
      '982* # # ab*cde',
    ]);
    expect(specification.fields.get('920').follows).toBe('heading');
    expect(subfieldOf(specification, '930', '1').embeds).toBe(true);
    expect(codesOf(subfieldOf(specification, '900', 'a'))).toContain('*K-OPRAVA');
    expect(codesOf(subfieldOf(specification, '906', 'c'))).toContain('Viz též - změna na viz');
  });

  it('differ between the formats as the document says', () => {
    expectOutlines(authority, ['089* # # acd2', '950 0123 # a']);
    expectOutlines(unimarcAuthority, ['907* # # a', '908 # # a', '950 #01 # a']);
    expect(['907', '908'].filter((tag) => authority.fields.has(tag))).toEqual([]);
  });

  it('split 906 $a into an open status code and a date', () => {
    const [status, date] = subfieldOf(authority, '906', 'a').layout.positions;
    expect(codesOf(status).join(' ')).toBe(
      'za ko no ks br vx fx vr fr vh oz op zr co wp wz wr wd wu wk im nv oc wc',
    );
    expect(status.binding).toBe('open');
    expect(['20240115', '20241315'].map((text) => date.pattern.test(text))).toEqual([true, false]);
  });
});

describe('the non-standard elements', () => {
  it.each([
    [bibliographic, '0409 0729 072z 1009 100s 5209 6507 7109 7659 7739 7784 8307 8564 8569 9569'],
    [authority, '0729 1007 4000 4102 750b 750c 7508 8564'],
    [unimarc, '200q 2004 2009 2109 454m 604o 607p 6159 700k 7009 7018 702s 8019 8564 8569 975s 976s'],
    [unimarcAuthority, '200s 450b 450c 4508 6159 675d'],
  ])('include their subfields in %#', (specification, places) => {
    expect(
      places.split(' ').filter((place) => !subfieldOf(specification, place.slice(0, 3), place[3])),
    ).toEqual([]);
  });

  it.each([
    [bibliographic, 'indicator1', '072 520'],
    [bibliographic, 'indicator2', '072 520 600 610 611 630 648 650 651 655'],
    [unimarc, 'indicator1', '423 454 462 464 481 482 675 700 701 702 790'],
    [unimarc, 'indicator2', '327 615'],
  ])('include the indicator value 9 in %#', (specification, indicator, tags) => {
    const lacking = tags
      .split(' ')
      .filter((tag) => !codesOf(specification.fields.get(tag)[indicator]).includes('9'));
    expect(lacking).toEqual([]);
  });

  it('are absent under the plain profile', async () => {
    const plain = await loadSpecification('marc21-bib', { profile: 'plain' });
    expect([plain.fields.has('910'), subfieldOf(plain, '072', '9')]).toEqual([false, undefined]);
    expect(subfieldOf(plain, '650', '7').label.en).toBe('Data provenance');
    expect(subfieldOf(bibliographic, '650', '7').label.en).toBe('Authority number');
  });
});

describe('Czech practice', () => {
  it('leaves 985-999 free in bibliographic records, and 970-999 in authorities', () => {
    const tags = ['490', '590', '695', '899', '910', '969', '970', '984', '985', '999'];
    const free = ({ localTags }) => tags.filter((tag) => localTags.test(tag)).join(' ');
    expect(free(bibliographic)).toBe('590 899 985 999');
    expect(free(unimarc)).toBe('490 590 695 985 999');
    expect(free(authority)).toBe('490 590 695 899 970 984 985 999');
  });

  it('fills a whole Konspekt field or region from one choice', () => {
    const { list, fills } = subfieldOf(bibliographic, '072', 'x').picks;
    expect([list.name, fills]).toEqual([
      'konspekt-groups',
      { a: '{code}', x: '{cs}', 2: 'Konspekt', 9: '{category}' },
    ]);
    expect(subfieldOf(unimarc, '615', 'a').picks.fills).toMatchObject({ n: '{code}', a: '{cs}' });
    expect(subfieldOf(bibliographic, '043', 'b').picks.fills).toEqual({
      a: 'e-xr---',
      b: '{code}',
      2: 'czenas',
    });
  });

  it('explains 008/22, 24-27, 33 and 34 of a book, and still lists comic strips', () => {
    const { positions } = bibliographic.fields.get('008').types.find(({ type }) => type === 'books');
    const at = (start) => positions.find((position) => position.start === start);
    expect([22, 24, 33, 34].filter((start) => !at(start).description)).toEqual([]);
    expect(at(24).list.codes.get('p').description.cs).toContain('učebnic');
    expect(at(33).list.codes.get('c').deprecated).toBe(true);
  });
});
