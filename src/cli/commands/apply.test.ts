import { describe, expect, it } from 'vitest';
import { BOOK, UNIMARC_BOOK, bookWith, workFolder } from '../../../e2e/command.ts';
import { loadRecipe } from '../../index.ts';

const recipe = (...steps: object[]): string => JSON.stringify({ steps });
const GIFT = bookWith('500 ## $aDar');

describe('listek apply', () => {
  it('changes what the recipe names, keeps the other records byte for byte, and agrees with the library', async () => {
    const steps = recipe({ replace: '500$a', find: '^D(ar)', with: 'Milod$1', regex: true });
    const { listek } = workFolder({ steps, book: BOOK, gift: GIFT, after: bookWith('500 ## $aMilodar') });
    // Writing this record anew would put "4500" at the end of its leader.
    const odd = listek('cat book --to mrc').bytes.fill('1', 23, 24);
    const input = Buffer.concat([odd, listek('cat gift --to mrc').bytes]);
    const run = listek('apply steps - --to mrc', { input });
    expect(run.bytes).toEqual(Buffer.concat([odd, listek('cat after --to mrc').bytes]));
    expect(run.stderr).toBe('Step 1 (replace 500$a): 1 record\nRecords changed: 1 of 2.\n');
    const loaded = await loadRecipe(steps);
    expect(Buffer.from(await loaded.rewrite(input).bytes())).toEqual(run.bytes);
    expect(loaded.counts).toEqual([1]);
  });

  it('gives the same records and counts for a large file, which a second thread shares', async () => {
    const steps = recipe(
      { delete: '500' },
      { copy: '100$a', to: '700$a', when: { path: '001', matches: '(7)+$' } },
    );
    const pair = workFolder().listek('cat - --to mrc', { input: BOOK + GIFT }).stdout;
    const books = Array.from({ length: 10_000 }, (_, at) =>
      pair.replaceAll('test001', String(at).padStart(7, '0')),
    ).join('');
    const run = workFolder({ steps, books }).listek('apply steps books --to mrc');
    expect(run.bytes.equals(await (await loadRecipe(steps)).rewrite(Buffer.from(books)).bytes())).toBe(true);
    expect(run.stderr.match(/[\d,]{5,}/g)).toEqual(['10,000', '2,000', '11,000', '20,000']);
  });

  it('only shows and counts in a dry run', () => {
    const { listek, names } = workFolder({ steps: recipe({ delete: '500' }), books: BOOK + GIFT });
    expect(listek('apply steps books --dry-run -o out')).toMatchObject({
      status: 0,
      stdout:
        'record 2 (test001)\n- 500 ## $aDar\n\nStep 1 (delete 500): 1 record\n1 of 2 records would change. Nothing was written.\n',
    });
    expect(names()).toEqual(['books', 'steps']);
  });

  it('runs a shipped recipe by its name, and reports what a conversion could not place', () => {
    const { listek } = workFolder({ book: UNIMARC_BOOK });
    const { stdout, stderr } = listek('apply union-delivery book --sigla XXA001');
    expect(stdout).toContain('900 ## $aXXA001\n910 ## $aXXA001');
    expect(stderr).toContain('589');
  });

  it('refuses a faulty recipe with its place, and never writes over a recipe', () => {
    const { listek, names } = workFolder({
      bad: recipe({ sort: true }, { delete: '65' }),
      good: recipe({ sort: true }),
      book: BOOK,
    });
    expect(listek('apply bad book -o out')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('bad: Step 2, “delete”'),
    });
    expect(listek('apply good book -o good').stderr).toContain('would overwrite the input good');
    expect(names()).toEqual(['bad', 'book', 'good']);
  });

  it('stops an expression that runs away, and leaves no output', { timeout: 30_000 }, () => {
    const steps = recipe({ replace: '500', find: '^(a+)+$', with: '', regex: true });
    const { listek, names } = workFolder({
      steps,
      books: GIFT.repeat(2000) + bookWith(`500 ## $a${'a'.repeat(60)}!`),
    });
    expect(listek('apply steps books -o out')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Step 1: The regular expression ^(a+)+$ was stopped'),
    });
    expect(names()).toEqual(['books', 'steps']);
  });
});
