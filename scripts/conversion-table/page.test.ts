import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { TABLE_PAGE, withCurrentTable } from './page.ts';

const page = readFileSync(TABLE_PAGE, 'utf8');

it('is current; if not, run: node scripts/run.js scripts/conversion-table.ts', async () => {
  expect(page.split('\n')).toEqual((await withCurrentTable(page)).split('\n'));
});

it.each([
  /^\| 100 \$a\/08 \| +\| 008\/06 \| `a→c` `b→d`/m,
  /^\| 210 .*\| 260; ind1: from ind1 `0→2` `1→3` else `#` \| _publication_/m,
  /^\| 620 .*\| 984 \| `a→b` `b→c` `c→\+d ‹,›` `d→a`/m,
  /^\| 802 .*\| left out \|/m,
])('has a row like %s', (row) => {
  expect(page).toMatch(row);
});
