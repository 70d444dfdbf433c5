import type { DuplicateGroup } from '../../compare/index.ts';
import { DuplicateFinder } from '../../compare/index.ts';
import type { Language } from '../../record/index.ts';
import { cellText, controlNumber, defineMessages, detectFlavour, formatMessage } from '../../record/index.ts';
import type { Options } from '../arguments/index.ts';
import { FindingLog, Run } from '../run/index.ts';
import { printable } from '../streams/index.ts';

const messages = defineMessages({
  found: {
    en: 'Bibliographic records compared: {#compared}. Groups of duplicates: {#groups}, with {#records} {records|record|records}.',
    cs: 'Porovnaných bibliografických záznamů: {#compared}. Skupin duplicit: {#groups}, záznamů v nich: {#records}.',
  },
  place: { en: '{file}: record {record}', cs: '{file}: záznam {record}' },
});

interface Listed {
  readonly file: string;
  readonly record: number;
  readonly id: string;
  readonly title: string;
}

const WRITE_CHARACTERS = 1 << 16;

/** A string cut from a record would keep all of that record in memory. */
function copied(text: string): string {
  return Buffer.from(text).toString();
}

function jsonLine({ records, reason }: DuplicateGroup<Listed>, language: Language): string {
  const places = records.map(({ file, record, id }) => ({ file, record, id }));
  return `${JSON.stringify({ records: places, reason: reason[language] })}\n`;
}

function textLines({ records, reason }: DuplicateGroup<Listed>, language: Language): string {
  const lines = records.map(({ file, record, id, title }) => {
    const place = formatMessage(messages.place({ file, record }), language);
    return printable(`  ${place}${id && ` (${id})`}${title && `: ${title}`}`);
  });
  return `${reason[language]}\n${lines.join('\n')}\n\n`;
}

export async function command(files: readonly string[], options: Options): Promise<number> {
  const run = new Run(files, options);
  const finder = new DuplicateFinder<Listed>();
  let groups: DuplicateGroup<Listed>[] = [];

  async function work(): Promise<void> {
    const write = run.open(options.output);
    const log = new FindingLog(run);
    for await (const { input, entries } of run.batches()) {
      for (const entry of entries) {
        const { record, number } = entry;
        if (!record) {
          run.hasFaults = true;
          log.add(entry.findings, entry, input, true);
          continue;
        }
        const flavour = options.flavour ?? detectFlavour(record);
        const id = copied(controlNumber(record) ?? '');
        const title = options.json ? '' : copied(cellText(record, flavour, 'title'));
        finder.add({ file: input.name, record: number, id, title }, record, flavour);
      }
      await log.flush();
    }
    groups = finder.groups();
    let text = '';
    for (const group of groups) {
      text += (options.json ? jsonLine : textLines)(group, options.lang);
      if (text.length < WRITE_CHARACTERS) continue;
      await write(text);
      text = '';
    }
    if (text) await write(text);
  }

  return run.complete(work, () => {
    const records = groups.reduce((sum, group) => sum + group.records.length, 0);
    run.terminal.tell(messages.found({ compared: finder.compared, groups: groups.length, records }));
  });
}
