import data from '../../../fieldspecs/offers.json';
import type { DataField, Edit, MarcRecord, Subfield } from '../../record/index.ts';
import { addField, dataField, dataFields, defineMessages, fold, subfieldValue } from '../../record/index.ts';
import type { ByFlavour, FieldOffer, OfferContext } from './offer.ts';
import { bare } from './offer.ts';
import { siglaEdits } from './sigla.ts';

const messages = defineMessages({
  series: { en: 'Add the series entry {tag}: {title}', cs: 'Přidat záhlaví edice {tag}: {title}' },
  parallel: { en: 'Add the parallel title {tag}: {title}', cs: 'Přidat souběžný název {tag}: {title}' },
  sigla: { en: 'Fill in the sigla {sigla}', cs: 'Doplnit siglu {sigla}' },
});

interface Target {
  readonly from: string;
  readonly to: string;
  readonly indicators: string;
}

const SERIES: ByFlavour<Target & { readonly entries: readonly string[]; readonly traced: string }> =
  data.series;
const PARALLEL: ByFlavour<Target & { readonly code: string; readonly afterSign: boolean }> =
  data.parallelTitle;

/** Titles are the same whatever their case, punctuation or qualifier. */
function titleKey(title = ''): string {
  return fold(title.replace(/\(.*\)/, '')).replace(/[^\p{L}\p{N}]/gu, '');
}

function hasTitle(fields: readonly DataField[], title: string): boolean {
  return fields.some(
    (field) => titleKey(subfieldValue(field, 't') ?? subfieldValue(field, 'a')) === titleKey(title),
  );
}

function isUnused({ subfields }: DataField): boolean {
  return subfields.every(({ draft }) => draft);
}

/** Takes the place of a field that a template offered and nobody has typed in. */
function adding(record: MarcRecord, { to, indicators }: Target, subfields: readonly Subfield[]): Edit {
  const field = dataField(to, indicators.charAt(0), indicators.charAt(1), subfields);
  const at = record.fields.findIndex((one) => one.tag === to && one.kind === 'data' && isUnused(one));
  return at < 0 ? addField(record, field) : { type: 'replaceField', at, field };
}

function seriesOffers({ record, flavour }: OfferContext, field: DataField, at: number): FieldOffer[] {
  const series = SERIES[flavour];
  if (field.tag !== series?.from) return [];
  const title = bare(subfieldValue(field, 'a') ?? '').replace(/ [:/=] .*/, '');
  const entries = series.entries.flatMap((tag) => dataFields(record, tag)).filter((one) => !isUnused(one));
  // A traced series often has its entry under another title.
  const traced = dataFields(record, series.from).filter(({ ind1 }) => ind1 === series.traced);
  const isEntered = field.ind1 === series.traced && entries.length >= traced.length;
  if (!title || isEntered || hasTitle(entries, title)) return [];
  // The number after a second $a is that of a subseries.
  const second = field.subfields.findIndex(({ code }, index) => code === 'a' && index > 0);
  const own = { ...field, subfields: field.subfields.slice(0, second < 0 ? undefined : second) };
  const volume = bare(subfieldValue(own, 'v') ?? '').replace(/(?<=\d)\.$/, '');
  const subfields = [{ code: 'a', value: title }, ...(volume ? [{ code: 'v', value: volume }] : [])];
  const tracing: Edit = { type: 'replaceField', at, field: { ...field, ind1: series.traced } };
  return [
    {
      label: messages.series({ tag: series.to, title }),
      edits: [tracing, adding(record, series, subfields)],
    },
  ];
}

function parallelOffers({ record, flavour }: OfferContext, field: DataField): FieldOffer[] {
  const parallel = PARALLEL[flavour];
  if (field.tag !== parallel?.from) return [];
  const titles = field.subfields.flatMap(({ code, value }, at) => {
    if (code !== parallel.code) return [];
    const startsWithOne = !parallel.afterSign || /=\s*$/.test(field.subfields[at - 1]?.value ?? '');
    return value
      .split(/(?:^|\s)=\s*/)
      .slice(startsWithOne ? 0 : 1)
      .map((part) => bare(part.replace(/ [:;/] .*/, '')).replace(/(?<=\p{L}{4})\.$/u, ''));
  });
  return [...new Set(titles)]
    .filter((title) => title && !hasTitle(dataFields(record, parallel.to), title))
    .map((title) => ({
      label: messages.parallel({ tag: parallel.to, title }),
      edits: [adding(record, parallel, [{ code: 'a', value: title }])],
    }));
}

/** What follows from field `at` and is not in the record yet. */
export function fieldOffers(context: OfferContext, at: number): FieldOffer[] {
  const field = context.record.fields[at];
  if (field?.kind === 'data') return [...seriesOffers(context, field, at), ...parallelOffers(context, field)];
  const edits = siglaEdits(context).filter((edit) => 'at' in edit && edit.at === at);
  return edits.length > 0 ? [{ label: messages.sigla({ sigla: context.sigla }), edits }] : [];
}
