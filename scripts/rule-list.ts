// Rewrites the generated parts of docs/rules.md: node scripts/run.js scripts/rule-list.ts
// The counts are renewed only when LISTEK_CORPUS names the corpus.
import { readFileSync, writeFileSync } from 'node:fs';
import { corpus } from '../e2e/corpus.ts';
import { corpusCounts } from './rule-list/counts.ts';
import { RULES_PAGE, ruleList, withPart } from './rule-list/page.ts';

const page = await withPart(readFileSync(RULES_PAGE, 'utf8'), 'rules', ruleList());
writeFileSync(RULES_PAGE, corpus ? await withPart(page, 'counts', await corpusCounts()) : page);
