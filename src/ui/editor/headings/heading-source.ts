import type { Heading, RelatedHeading, Suggestion } from '../../../authority/index.ts';
import {
  authorityTags,
  headingText,
  matchKey,
  otherKinds,
  subdivisionTag,
  subjectBlock,
  subjectKind,
  withHeading,
} from '../../../authority/index.ts';
import { withValue } from '../../../formats/index.ts';
import type { DataField, Edit, Label, MarcRecord } from '../../../record/index.ts';
import { applyEdits, placeForTag } from '../../../record/index.ts';
import { currentRecord } from '../../commands/cursor.ts';
import { offerBlockOf } from '../../commands/subject-offer.ts';
import type { Option } from '../../controls/options.ts';
import { t } from '../../translate.ts';
import { getState, workspace } from '../../workspace.ts';
import type { Source } from '../values/ListedInput.tsx';
import { onlineHeading, onlineSuggestions } from './online-headings.ts';
import type { Row } from '../row.ts';
import { commit } from '../row.ts';

/** In the order of the list. */
const RELATIONS: Readonly<Record<RelatedHeading['relation'], Label>> = {
  broader: { en: 'broader', cs: 'nadřazený' },
  narrower: { en: 'narrower', cs: 'podřazený' },
  related: { en: 'related', cs: 'příbuzný' },
};

/** The loaded authorities first, and then the online ones that they lack. */
export async function headingsByIds(ids: readonly string[]): Promise<(Heading | undefined)[]> {
  const loaded = await workspace.authorities().headings(ids);
  return ids.map((id, at) => loaded[at] ?? onlineHeading(id));
}

let lastSearch: { question: string; files: unknown; found: Promise<Suggestion[]> } | undefined;

/** A row is drawn several times for one key, and each time asks the same. */
function loadedSuggestions(text: string, ...kinds: (readonly string[])[]): Promise<Suggestion[]> {
  const [question, files] = [JSON.stringify([text, kinds]), getState().authorityFiles];
  if (lastSearch?.question !== question || lastSearch.files !== files) {
    // The field's own kind is asked for apart, or a million names would crowd the topics out.
    const groups = kinds
      .filter((tags) => tags.length > 0)
      .map((tags) => workspace.authorities().suggest(text, tags));
    lastSearch = { question, files, found: Promise.all(groups).then((found) => found.flat()) };
  }
  return lastSearch.found;
}

async function suggestions(
  text: string,
  own: readonly string[],
  others: readonly string[],
): Promise<Suggestion[]> {
  const online = onlineSuggestions(text, [...own, ...others]);
  const loaded = [...(await loadedSuggestions(text, own, others))];
  const typed = matchKey(text);
  const rank = ({ heading, via }: Suggestion): number => {
    const key = matchKey(via ?? headingText(heading.subfields));
    return key === typed ? 0 : key.startsWith(typed) ? 1 : 2;
  };
  if (others.length > 0) loaded.sort((a, b) => rank(a) - rank(b));
  const ids = new Set(loaded.map(({ heading }) => heading.id));
  return [...loaded, ...online.filter(({ heading }) => !ids.has(heading.id))];
}

/** A term whose record is not at hand is known well enough from the reference; a name lacks its subfields there. */
async function relatedHeading({ id, tag, text }: RelatedHeading): Promise<Heading | undefined> {
  if (!id) {
    const found = (await workspace.authorities().suggest(text, [tag])).map(({ heading }) => heading);
    const same = found.filter(({ subfields }) => headingText(subfields) === text);
    return same.length === 1 ? same[0] : undefined;
  }
  const [heading] = await headingsByIds([id]);
  if (heading) return heading.replacedBy ? undefined : heading;
  const isTerm = subjectKind(tag)?.ind1 !== undefined;
  return isTerm ? { id, tag, ind1: ' ', subfields: [{ code: 'a', value: text }] } : undefined;
}

/** The edits that put the heading into field `at`, and where that field then stands. */
function choosing(record: MarcRecord, at: number, field: DataField): { edits: Edit[]; to: number } {
  const replace: Edit = { type: 'replaceField', at, field };
  if (record.fields[at]?.tag === field.tag) return { edits: [replace], to: at };
  const to = placeForTag(applyEdits(record, [{ type: 'removeField', at }]), field.tag);
  return { edits: to === at ? [replace] : [replace, { type: 'moveField', at, to }], to };
}

function chooseHeading(row: Row, field: DataField, heading: Heading): Pick<Option, 'choose' | 'stays'> {
  const [record, { index }] = [currentRecord(), row];
  if (!record || index === undefined) return { choose: () => undefined };
  const filled = (): DataField => withHeading(field, heading, row.specification.profile.czech);
  return {
    choose() {
      const chosen = filled();
      const subfield = chosen.subfields.findIndex(({ code }) => code === 'a');
      const { edits, to } = choosing(currentRecord() ?? record, index, chosen);
      offerBlockOf(heading);
      workspace.edit(edits, { focus: { tag: chosen.tag, field: to, subfield } });
    },
    stays() {
      const chosen = filled();
      const after = applyEdits(record, [{ type: 'replaceField', at: index, field: chosen }]);
      return chosen.tag !== field.tag || subjectBlock(after, index, heading).length > 0;
    },
  };
}

/** Completes a heading in $a, or the text of a subdivision. Undefined for any other subfield. */
export function headingSource(row: Row, field: DataField, at: number): Source | undefined {
  const { code = '', value = '' } = field.subfields[at] ?? {};
  const subdivision = subdivisionTag(field.tag, code);
  const own = subdivision ? [subdivision] : code === 'a' ? authorityTags(field.tag) : [];
  if (own.length === 0) return undefined;
  const others = subdivision ? [] : otherKinds(field.tag);

  const optionFor = ({ heading, via }: Suggestion, relation?: Label): Option => {
    const label = headingText(heading.subfields);
    const kind = heading.tag === own[0] ? undefined : subjectKind(heading.tag)?.kind;
    const related = Object.keys(RELATIONS).flatMap((name) =>
      (heading.related ?? []).filter((one) => one.relation === name && [...own, ...others].includes(one.tag)),
    );
    const relatives = async (): Promise<Option[]> => {
      const found = await Promise.all(related.map(relatedHeading));
      return related.flatMap((one, index) => {
        const relative = found[index];
        return relative ? optionFor({ heading: relative }, RELATIONS[one.relation]) : [];
      });
    };
    const reference = via && t({ en: 'from “{via}”', cs: 'z odkazu „{via}“' }, { via });
    return {
      label,
      note: heading.note,
      detail: [relation && t(relation), kind && t(kind), reference, heading.id].filter(Boolean).join(' · '),
      relatives: related.length > 0 ? relatives : undefined,
      ...(subdivision
        ? { choose: () => commit(row, withValue(field, at, label)) }
        : chooseHeading(row, field, heading)),
    };
  };
  return {
    preselect: false,
    prepare: (query) => void loadedSuggestions(query, own, others),
    options: async (query) => (await suggestions(query || value, own, others)).map((one) => optionFor(one)),
  };
}
