import type { Field, MarcRecord } from '../record/index.ts';
import { tagNumber } from '../record/index.ts';
import { isEmpty } from './carry.ts';
import { convertLeader } from './coded.ts';
import type { Rules, TagRules } from './compile.ts';
import { holds } from './conditions.ts';
import type { Conversion, ConvertOptions } from './conversion.ts';
import { OBSOLETE_DATE_TYPE, obsoleteDateFinding, settleDateEntered, settleDateType } from './date-type.ts';
import { convertField } from './field.ts';
import { Job, WHOLE } from './job.ts';
import { messages } from './messages.ts';
import { sortByTag } from './sort.ts';

function isCandidate(job: Job, field: Field, rules: TagRules | undefined): boolean {
  const main = rules?.main;
  return main !== undefined && (!main.when || holds(job, main.when, field));
}

/** UNIMARC repeats a heading to give it in another script, which $6 or $7 shows. */
function isOtherScript(field: Field, main: Field): boolean {
  return (
    field.tag === main.tag &&
    field.kind === 'data' &&
    field.subfields.some(({ code }) => code === '6' || code === '7')
  );
}

function findMainEntry(job: Job): number {
  const { fields } = job.record;
  let main = -1;
  let best = Infinity;
  for (let at = 0; at < fields.length; at++) {
    const field = fields[at] as Field;
    const rules = job.rules.tags[tagNumber(field.tag)];
    if (!rules?.main || rules.main.rank >= best || !isCandidate(job, field, rules)) continue;
    main = at;
    best = rules.main.rank;
  }
  return main;
}

function warnOfRival(job: Job, field: Field): void {
  const { main } = job;
  if (!main || job.at === job.mainAt || isOtherScript(field, main)) return;
  const values = { main: main.tag, tag: field.tag, target: job.result.fields.at(-1)?.tag ?? '' };
  job.note('convert-competing-main-entry', 'warning', job.locate(WHOLE), messages.competingEntry(values));
}

export function convertRecord(record: MarcRecord, rules: Rules, options: ConvertOptions): Conversion {
  const job = new Job(record, rules, options.trace ?? true);
  job.mainAt = findMainEntry(job);
  convertLeader(job);

  for (const tag of rules.required) {
    if (record.fields.some((field) => field.tag === tag && !isEmpty(field))) continue;
    job.note('convert-missing-field', 'warning', { tag }, messages.missing({ place: tag }));
  }

  for (job.at = 0; job.at < record.fields.length; job.at++) {
    const field = record.fields[job.at] as Field;
    const own = rules.tags[tagNumber(field.tag)];
    convertField(job, field, own);
    if (isCandidate(job, field, own)) warnOfRival(job, field);
  }

  settleDateEntered(job);
  const obsolete = settleDateType(job, options.accept?.includes(OBSOLETE_DATE_TYPE) ?? false);
  const { findings, fixed, trace } = job;
  const { fields } = job.result;
  fixed.finish(fields);
  sortByTag(fields);
  if (obsolete) findings.push(obsoleteDateFinding(obsolete, fields));
  return {
    record: { leader: fixed.leader.toString(), fields },
    findings,
    links: trace?.links(fields) ?? [],
    fates: trace?.fates() ?? [],
  };
}
