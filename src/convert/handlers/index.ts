import type { DataField } from '../../record/index.ts';
import type { FieldRule } from '../compile.ts';
import type { Job } from '../job.ts';
import { nameTitle } from './access-point.ts';
import { equivalent, headingProposal, proposal, rules, status, tracing } from './authority.ts';
import { area, country, language, musicForm, period } from './codes.ts';
import { contentType } from './content-type.ts';
import { link, series, seriesEntry } from './links.ts';
import { source, systemNumber } from './source.ts';
import { subject } from './subject.ts';
import { title } from './title.ts';

/** Converts one field, and tells the job the fate of each of its subfields. */
export type Handler = (job: Job, source: DataField, rule: FieldRule) => void;

export const HANDLERS: Readonly<Record<string, Handler>> = {
  area,
  contentType,
  country,
  equivalent,
  headingProposal,
  language,
  link,
  musicForm,
  nameTitle,
  period,
  proposal,
  rules,
  series,
  seriesEntry,
  source,
  status,
  subject,
  systemNumber,
  title,
  tracing,
};
