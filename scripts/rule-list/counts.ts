import { readFileSync } from 'node:fs';
import { corpusFiles } from '../../e2e/corpus.ts';
import { readAll } from '../../src/formats/index.ts';
import type { Finding, Severity } from '../../src/record/index.ts';
import { FLAVOURS, SEVERITIES, detectFlavour } from '../../src/record/index.ts';
import { loadSpecification } from '../../src/spec/index.ts';
import { SharedNumbers, numbersOf } from '../../src/inspect/index.ts';
import { RULES, validateRecord } from '../../src/validate/index.ts';
import { table } from './page.ts';

/** The first kind whose pattern matches a file's name holds. */
const KINDS: readonly (readonly [string, RegExp])[] = [
  ['Authority records', /^czech-authority/],
  ['Records with known faults (cnb-validator)', /cnb-validator/],
  ['Records that a script made from tables', /clb-translations/],
  ['Files with collapsed blanks', /sdnnt\/oai(\.4_996|_skc1)/],
  ['All other bibliographic records', /^/],
];

interface Checked {
  readonly kind: string;
  readonly findings: readonly Finding[];
}

async function checkCzechRecords(): Promise<Checked[]> {
  const specifications = await Promise.all(
    [...FLAVOURS, 'marc21-other' as const].map((flavour) => loadSpecification(flavour)),
  );
  const checked: Checked[] = [];
  for (const { name, path } of corpusFiles('czech-')) {
    const [kind = ''] = KINDS.find(([, pattern]) => pattern.test(name)) ?? [];
    const file = new SharedNumbers({ profile: 'nkcr', disabledRules: [], overlays: [] });
    for (const { record, number } of await readAll(readFileSync(path))) {
      const specification = record && specifications.find(({ flavour }) => flavour === detectFlavour(record));
      if (!record || !specification) continue;
      const findings = [...validateRecord(record, specification), ...file.check(numbersOf(record), number)];
      checked.push({ kind, findings });
    }
  }
  return checked;
}

/** How many of the records have an error, a warning, a notice. */
function recordsWith(records: readonly Checked[], id?: string): number[] {
  const has = ({ findings }: Checked, wanted: Severity): boolean =>
    findings.some(({ rule, severity }) => severity === wanted && rule === (id ?? rule));
  return SEVERITIES.map((severity) => records.filter((record) => has(record, severity)).length);
}

export async function corpusCounts(): Promise<string> {
  const all = await checkCzechRecords();
  const row = (name: string, records: readonly Checked[]): (string | number)[] => [
    name,
    records.length,
    ...recordsWith(records).map((count) => `${count} (${((100 * count) / records.length).toFixed(1)}%)`),
  ];
  const kinds = KINDS.map(([name]) =>
    row(
      name,
      all.filter(({ kind }) => kind === name),
    ),
  );
  const rules = RULES.map(({ id }) => ({ id, counts: recordsWith(all, id) })).filter(({ counts }) =>
    counts.some(Boolean),
  );
  const head = ['With an error', 'With a warning', 'With a notice'];
  return [
    table(['Set', 'Records', ...head], [...kinds, row('**Total**', all)]),
    table(
      ['Rule', ...head],
      rules.map(({ id, counts }) => [`\`${id}\``, ...counts.map((count) => count || '')]),
    ),
    `The other ${RULES.length - rules.length} rules find nothing there, or are off under \`nkcr\`.\n`,
  ].join('\n');
}
