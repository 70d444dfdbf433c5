import { AUTHORITY_RULES, withHeadings } from '../../authority/index.ts';
import { RULE_IDS, Specifications, fixRecord } from '../../inspect/index.ts';
import { InputError, defineMessages, detectFlavour } from '../../record/index.ts';
import type { Options } from '../arguments/index.ts';
import { rewrite } from '../rewrite/index.ts';
import { Run, checkSettings, readAuthorityFiles } from '../run/index.ts';

const messages = defineMessages({
  noRule: {
    en: 'There is no rule “{rule}”. listek validate names the rule of each finding in square brackets.',
    cs: 'Pravidlo „{rule}“ neexistuje. Příkaz listek validate uvádí pravidlo u každého problému v hranatých závorkách.',
  },
  noAuthorities: {
    en: 'The rule {rule} needs authority records. Name their file with --authorities.',
    cs: 'Pravidlo {rule} potřebuje autoritní záznamy. Zadejte jejich soubor volbou --authorities.',
  },
  fixed: {
    en: 'Fixes applied: {fixes}. Records changed: {records}.',
    cs: '{fixes|Provedena|Provedeny|Provedeno} {#fixes} {fixes|oprava|opravy|oprav}, {records|změněn|změněny|změněno} {#records} {records|záznam|záznamy|záznamů}.',
  },
});

export async function command(files: readonly string[], options: Options): Promise<number> {
  const { rule, disable: disabled = [] } = options;
  // A mistyped id would let through the very fix that the user meant to hold back.
  const unknown = disabled.concat(rule ?? []).find((id) => !RULE_IDS.has(id));
  if (unknown !== undefined) throw new InputError(messages.noRule({ rule: unknown }));

  const run = new Run(files, options);
  const specifications = new Specifications(await checkSettings(options));
  const headings = await readAuthorityFiles(run);
  if (rule && !headings && AUTHORITY_RULES.some(({ id }) => id === rule))
    run.terminal.tell(messages.noAuthorities({ rule }));
  const counts = { fixes: 0, records: 0 };
  return rewrite(run, {
    async change(source, readerFindings) {
      const specification = await specifications.load(options.flavour ?? detectFlavour(source));
      // A reader's fix is made only when its rule is named, so that a record which no rule faults goes out as it came.
      const notes = rule === undefined ? undefined : readerFindings;
      const { record, fixed } = await withHeadings(headings, () =>
        fixRecord(source, specification, { rule, disabled, notes, headings }),
      );
      if (fixed.length === 0) return undefined;
      counts.fixes += fixed.length;
      counts.records++;
      return { record, findings: fixed };
    },
    sumUp: () => run.terminal.tell(messages.fixed(counts)),
  });
}
