import { InputError, defineMessages } from '../../record/index.ts';
import { fixRecord } from '../../inspect/index.ts';
import { RULES } from '../../validate/index.ts';
import type { Options } from '../options.ts';
import { rewrite } from '../rewrite.ts';
import { Run } from '../run.ts';
import { specifications } from '../specifications.ts';

const messages = defineMessages({
  noRule: {
    en: 'There is no rule “{rule}”. listek validate names the rule of each finding in square brackets.',
    cs: 'Pravidlo „{rule}“ neexistuje. Příkaz listek validate uvádí pravidlo u každého nálezu v hranatých závorkách.',
  },
  fixed: {
    en: 'Fixes applied: {fixes}. Records changed: {records}.',
    cs: 'Provedeno oprav: {fixes}. Změněno záznamů: {records}.',
  },
});

export async function command(files: readonly string[], options: Options): Promise<number> {
  const { rule, disable: disabled = [] } = options;
  // A mistyped id would let through the very fix that the user meant to hold back.
  const unknown = disabled.concat(rule ?? []).find((id) => !RULES.some((known) => known.id === id));
  if (unknown !== undefined) throw new InputError(messages.noRule({ rule: unknown }));

  const run = new Run(files, options);
  const specificationOf = await specifications(options);
  const counts = { fixes: 0, records: 0 };
  return rewrite(run, {
    async change(source) {
      const { record, fixed } = fixRecord(source, await specificationOf(source), { rule, disabled });
      if (fixed.length === 0) return undefined;
      counts.fixes += fixed.length;
      counts.records++;
      const findings = fixed.map((finding) => ({
        ...finding,
        applied: finding.fixes.find(({ safe }) => safe || rule !== undefined)?.label,
      }));
      return { record, findings };
    },
    sumUp: () => run.terminal.tell(messages.fixed(counts)),
  });
}
