import 'fake-indexeddb/auto';
import { describe, expect, test } from 'vitest';
import { newField, withValue } from '../../formats/index.ts';
import type { DataField } from '../../record/index.ts';
import { addField, controlValue, formatField, overwrite, settle, showBlanks } from '../../record/index.ts';
import { TEMPLATES } from '../../spec/index.ts';
import { TestBrowser } from '../browser.test-data.ts';

/** A cataloguer at the form. */
class Typist {
  constructor(readonly browser: TestBrowser) {}

  static async atTemplate() {
    const browser = await TestBrowser.with();
    await browser.workspace.newRecord(TEMPLATES.find(({ id }) => id === 'book')!);
    return new Typist(browser);
  }

  static async atRecord(...lines: string[]) {
    const browser = await TestBrowser.with();
    await browser.workspace.openText(
      ['LDR 00000nam#a2200000#i#4500', '008 240115s2024####xr############000#0#cze##', ...lines].join('\n'),
    );
    return new Typist(browser);
  }

  get record() {
    return this.browser.state.current!.state!.record;
  }

  find(tag: string) {
    const at = this.record.fields.findLastIndex((field) => field.tag === tag);
    return { at, field: this.record.fields[at] as DataField };
  }

  add(tag: string) {
    const definition = this.browser.state.current!.inspection!.specification.fields.get(tag);
    this.browser.workspace.edit([addField(this.record, newField(tag, definition))]);
    return this;
  }

  /** Types into a subfield, which is added if need be, and stays there. */
  type(place: string, value: string) {
    const [tag, code] = place.split('$') as [string, string];
    const index = () => this.find(tag).field.subfields.findIndex((one) => one.code === code);
    if (index() < 0)
      this.change(tag, (field) => ({
        ...field,
        subfields: [...field.subfields, { code, value: '', draft: true }],
      }));
    this.browser.workspace.setCursor({ tag, field: this.find(tag).at, subfield: index() });
    const { at, field } = this.find(tag);
    this.browser.workspace.edit([{ type: 'replaceField', at, field: withValue(field, index(), value) }], {
      typing: place,
    });
    return this;
  }

  change(tag: string, change: (field: DataField) => DataField) {
    const { at, field } = this.find(tag);
    this.browser.workspace.edit([{ type: 'replaceField', at, field: change(field) }]);
    return this;
  }

  code(start: number, text: string) {
    const { at } = this.find('008');
    const value = overwrite(controlValue(this.record, '008')!, start, text);
    this.browser.workspace.setCursor({ tag: '008', field: at, start, end: start + text.length - 1 });
    this.browser.workspace.edit([
      { type: 'replaceField', at, field: { kind: 'control', tag: '008', value } },
    ]);
    return this;
  }

  leave() {
    this.browser.workspace.setCursor({ tag: 'LDR' });
    return this;
  }

  line(tag: string) {
    const field = settle(this.record).record.fields.findLast((one) => one.tag === tag);
    return field && formatField(field);
  }

  coded(start: number, end = start) {
    return showBlanks(controlValue(this.record, '008')!.slice(start, end + 1));
  }
}

describe('in a new record', () => {
  test('bare facts get their punctuation, codes and indicators', async () => {
    const typist = await Typist.atTemplate();
    typist.type('020$a', '9783161484100').type('020$q', 'brožováno');
    typist.type('245$a', 'Tichá řeka').type('245$b', 'román').type('245$c', 'Anna Muster');
    expect(typist.leave().line('245')).toBe('245 00 $aTichá řeka :$bromán /$cAnna Muster');
    typist.type('100$a', 'Muster, Anna').type('100$d', '1950-');
    typist
      .type('264$a', 'Bratislava')
      .type('264$b', 'Lipa')
      .type('264$c', '2019')
      .type('300$a', '200 stran')
      .type('300$b', 'ilustrace, mapy');
    typist.type('500$a', 'Obsahuje rejstřík').type('655$a', 'německé romány');
    typist
      .add('041')
      .type('041$a', 'slo')
      .type('041$h', 'ger')
      .add('648')
      .type('648$a', '20. století')
      .leave();
    expect(['020', '041', '045', '100', '245', '264'].map((tag) => typist.line(tag))).toEqual([
      '020 ## $a978-3-16-148410-0$q(brožováno)',
      '041 1# $aslo$hger',
      '045 ## $ax-x-',
      '100 1# $aMuster, Anna,$d1950-$4aut',
      '245 10 $aTichá řeka :$bromán /$cAnna Muster',
      '264 #1 $aBratislava :$bLipa,$c2019',
    ]);
    expect(typist.coded(6, 39)).toBe('s2019####xo#ab#########001#f#slo#d');
  });

  test('its own work is corrected when the fact is, after a reload too', async () => {
    const typist = (await Typist.atTemplate()).type('264$c', '2019').leave();
    await typist.browser.reload();
    expect(typist.type('264$c', '2018').leave().coded(7, 10)).toBe('2018');
  });

  test('a code that the cataloguer chose stays, even if it is the default', async () => {
    const typist = (await Typist.atTemplate()).code(7, '1999').code(33, '0');
    typist.type('264$c', '2019').type('655$a', 'romány').leave();
    expect([typist.coded(7, 10), typist.coded(33)]).toEqual(['1999', '0']);
  });

  test('$2 follows the second indicator', async () => {
    const typist = (await Typist.atTemplate())
      .type('650$a', 'rivers')
      .change('650', (field) => ({ ...field, ind2: '9' }));
    expect(typist.line('650')).toBe('650 09 $arivers$2eczenas');
  });

  test('one undo takes it back, and it stays back', async () => {
    const typist = (await Typist.atTemplate())
      .type('264$a', 'Vídeň')
      .type('264$b', 'Lipa')
      .type('264$c', '2019')
      .leave();
    await typist.browser.workspace.undo();
    const year = typist.coded(7, 10);
    expect([typist.line('264'), year === '2019']).toEqual(['264 #1 $aVídeň :$bLipa$c2019', false]);
    typist.type('264$b', 'Lípa').type('245$a', 'Řeka').leave();
    expect([typist.line('264'), typist.coded(7, 10)]).toEqual(['264 #1 $aVídeň :$bLípa$c2019', year]);
  });

  test('an export includes it for the field still being typed in', async () => {
    const typist = (await Typist.atTemplate()).type('264$b', 'Lipa').type('264$c', '2019');
    const [exported] = await typist.browser.exported();
    expect([controlValue(exported!, '008')!.slice(7, 11), exported!.fields.map(formatField)]).toEqual([
      '2019',
      expect.arrayContaining(['264 #1 $bLipa,$c2019']),
    ]);
  });

  test('the cursor stays with its field when 045 is added above it', async () => {
    const typist = (await Typist.atTemplate()).add('648').type('648$a', '20. století');
    typist.browser.workspace.setCursor({ tag: '650', field: typist.find('650').at, subfield: 0 });
    expect(typist.browser.state.cursor?.field).toBe(typist.find('650').at);
  });

  test('a 045 that is removed is not put back', async () => {
    const typist = (await Typist.atTemplate()).add('648').type('648$a', '20. století').leave();
    typist.browser.workspace.edit([{ type: 'removeField', at: typist.find('045').at }]);
    expect(typist.line('045')).toBeUndefined();
  });

  test('it can be switched off', async () => {
    const typist = await Typist.atTemplate();
    await typist.browser.workspace.updateSettings({ assistance: false });
    expect(typist.type('264$a', 'Brno').type('264$b', 'Lípa').leave().line('264')).toBe(
      '264 #1 $aBrno$bLípa',
    );
  });
});

describe('in an opened record', () => {
  test('codes and indicators stay, and are findings', async () => {
    const typist = await Typist.atRecord('245 00 $aŘeka', '264 #1 $aBrno :$bLípa,$c2024');
    typist.type('264$c', '2019').add('100').type('100$a', 'Vzorová, Alena').leave();
    expect([typist.coded(7, 10), typist.line('245')]).toEqual(['2024', '245 00 $aŘeka']);
    await expect
      .poll(() => typist.browser.state.current!.inspection!.problems.map(({ rule }) => rule))
      .toEqual(expect.arrayContaining(['publication-year', 'title-entry']));
  });

  test('punctuation follows subfields that are added and removed, and only there', async () => {
    const typist = await Typist.atRecord('245 00 $aŘeka$bromán', '264 #1 $aBrno$bLípa');
    expect(typist.type('245$c', 'Alena').leave().line('245')).toBe('245 00 $aŘeka$bromán /$cAlena');
    typist.change('245', (field) => ({ ...field, subfields: field.subfields.slice(0, 2) }));
    expect([typist.line('245'), typist.line('264')]).toEqual(['245 00 $aŘeka$bromán', '264 #1 $aBrno$bLípa']);
  });

  test('a mark that the cataloguer deletes stays away, but a retyped title gets it back', async () => {
    const [one, other] = [
      await Typist.atRecord('245 00 $aŘeka :$bromán'),
      await Typist.atRecord('245 00 $aŘeka :$bromán'),
    ];
    expect(one.type('245$a', 'Řeka').leave().line('245')).toBe('245 00 $aŘeka$bromán');
    expect(other.type('245$a', 'Hora').leave().line('245')).toBe('245 00 $aHora :$bromán');
  });

  test('an ISBN that came with it is not hyphenated by an edit beside it', async () => {
    const typist = await Typist.atRecord('020 ## $a9783161484100');
    expect(typist.type('020$q', 'vázáno').leave().line('020')).toBe('020 ## $a9783161484100$q(vázáno)');
  });
});
