import type { Handler } from '../state/conversion-state.ts';
import { nameTitle } from './access-point.ts';
import { equivalent, headingProposal, proposal, rules, status, tracing } from './authority.ts';
import { area, country, language, musicForm, period } from './codes.ts';
import { contentType } from './content-type.ts';
import { frequency } from './frequency.ts';
import { reproduction } from './reproduction.ts';
import { link, series, seriesEntry } from './links.ts';
import { cataloguingSource, systemNumber } from './cataloguing-source.ts';
import { subject } from './subject.ts';
import { title } from './title.ts';

/** By the name that a row of the crosswalk gives as its `handler`. */
export const HANDLERS: ReadonlyMap<string, Handler> = new Map(
  Object.entries({
    area,
    contentType,
    country,
    equivalent,
    frequency,
    headingProposal,
    language,
    link,
    musicForm,
    nameTitle,
    period,
    proposal,
    reproduction,
    rules,
    series,
    seriesEntry,
    source: cataloguingSource,
    status,
    subject,
    systemNumber,
    title,
    tracing,
  }),
);
