import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpus, corpusFiles } from '../../../e2e/corpus.ts';
import { OBSOLETE_DATE_TYPE } from '../../convert/index.ts';
import { readAll } from '../../formats/index.ts';
import type { Finding, MarcRecord } from '../../record/index.ts';
import { controlValue, detectFlavour, settle } from '../../record/index.ts';
import { book, field, lines } from '../../record/records.test-data.ts';
import { TEMPLATES, recordFromTemplate } from '../../spec/index.ts';
import { fixRecord } from './fix-record.ts';
import { fixedState } from './fixed-state.ts';
import type { Inspection } from '../inspector.ts';
import { Inspector } from '../inspector.ts';
import type { RecordState } from '../../record/index.ts';
import { flavourOf } from '../../record/index.ts';
import { unimarcBook } from '../../record/samples.test-data.ts';
import { DEFAULT_SETTINGS } from '../../workspace/settings/settings.ts';

const inspector = new Inspector(DEFAULT_SETTINGS);

async function inspect(state: RecordState): Promise<Inspection> {
  await inspector.prepare(flavourOf(state));
  return inspector.inspect(state, flavourOf(state), { state, notes: [] });
}

async function fixed(
  state: RecordState,
  rule?: string,
  notes: Finding[] = [],
): Promise<RecordState | undefined> {
  await inspector.prepare(flavourOf(state));
  return fixedState(inspector, state, flavourOf(state), { state, notes }, rule);
}

test('a rule is fixed in every field, and drafts stay where they were', async () => {
  const record = book('020 ## $a?', '245 00 $aTichá  řeka$b?', '500 ## $a?', '500 ## $a Poznámka');
  expect(lines((await fixed({ record }, 'stray-space'))!.record)).toEqual([
    '020 ## $a?',
    '245 00 $aTichá řeka$b?',
    '500 ## $a?',
    '500 ## $aPoznámka',
  ]);
});

test('a record with nothing to fix is not changed', async () => {
  expect(await fixed({ record: book('245 00 $aŘeka') }, 'stray-space')).toBeUndefined();
});

test('the obsolete type of date is fixed in the result, and the UNIMARC record stays', async () => {
  const record = unimarcBook('h');
  const state = (await fixed({ record }, OBSOLETE_DATE_TYPE))!;
  expect(state).toEqual({ record, accepted: [OBSOLETE_DATE_TYPE] });
  expect(controlValue((await inspect(state)).result, '008')?.[6]).toBe('t');
  expect(await fixed(state, OBSOLETE_DATE_TYPE)).toBeUndefined();
});

test('the fix of a finding in the MARC 21 result is never made in the UNIMARC record', async () => {
  const base = unimarcBook('d');
  const record = {
    ...base,
    fields: [
      ...base.fields,
      field('010 ## $a80-00-00000-1'),
      field('606 ## $ařeky$2czenas'),
      field('606 ## $ařeky$2czenas '),
    ],
  };
  const traced = (await inspect({ record })).problems.filter(({ resultLocation }) => resultLocation);
  expect(traced).not.toEqual([]);
  expect(traced.flatMap(({ fixes }) => fixes)).toEqual([]);
  for (const { rule } of traced) expect(await fixed({ record }, rule), rule).toBeUndefined();
});

test('a fix that cannot answer its finding is not made over and over', async () => {
  const message = { key: 'x', template: { cs: '', en: '' }, values: {} };
  const edits = [{ type: 'insertField', at: 1, field: field('500 ## $a?') } as const];
  const note: Finding = {
    rule: 'x',
    severity: 'warning',
    location: { tag: '' },
    message,
    fixes: [{ label: message, safe: true, edits }],
  };
  expect(await fixed({ record: book('245 00 $aŘeka') }, 'x', [note])).toBeUndefined();
});

async function expectFixesToEnd(record: MarcRecord, name: string): Promise<void> {
  const { problems } = await inspect({ record });
  for (const rule of [
    undefined,
    ...new Set(problems.filter(({ fixes }) => fixes[0]).map((one) => one.rule)),
  ]) {
    const once = await fixed({ record }, rule);
    if (rule) expect(once, `${name} ${rule}`).toBeDefined();
    if (once) expect(await fixed(once, rule), `${name} ${rule}`).toBeUndefined();
  }
}

test('in every template, fixing twice gives what fixing once does', async () => {
  for (const template of TEMPLATES)
    await expectFixesToEnd(
      recordFromTemplate(template, { today: new Date(2024, 0, 15), sigla: 'ABA001' }),
      template.id,
    );
});

test.skipIf(!corpus)(
  'in real records fixing ends, and the safe fixes are those of the command line',
  async () => {
    for (const { path, name } of corpusFiles(
      'czech-marc21/rdcz/',
      'czech-marc21/clb-aleph-print/',
      'unimarc/sciencespo/cotes8',
      'unimarc/rero-bnf/',
    )) {
      for (const { record, number } of (await readAll(readFileSync(path))).slice(0, 30)) {
        if (!record) continue;
        await expectFixesToEnd(record, `${name} ${number}`);
        const expected = fixRecord(record, inspector.specification(detectFlavour(record))).record;
        expect(settle((await fixed({ record }))?.record ?? record).record, `${name} ${number}`).toEqual(
          expected,
        );
      }
    }
  },
);
