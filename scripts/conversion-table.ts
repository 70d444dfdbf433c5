// Rewrites the generated part of docs/conversion-table.md: node scripts/run.js scripts/conversion-table.ts
import { readFileSync, writeFileSync } from 'node:fs';
import { TABLE_PAGE, withCurrentTable } from './conversion-table/page.ts';

writeFileSync(TABLE_PAGE, await withCurrentTable(readFileSync(TABLE_PAGE, 'utf8')));
