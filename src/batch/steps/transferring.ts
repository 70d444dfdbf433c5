import type { DataField, Edit, Field, MarcRecord, Subfield } from '../../record/index.ts';
import {
  addField,
  applyEdits,
  controlField,
  dataField,
  defineMessages,
  isControlTag,
  isSystemTag,
  readBlanks,
  sameField,
} from '../../record/index.ts';
import type { FieldSpec, ValueSpec } from '../../spec/index.ts';
import { KeyFault } from '../fault.ts';
import type { Path } from '../path.ts';
import { isTagPattern, tagTest, valuesInField } from '../path.ts';
import type { Transfer } from '../recipe.ts';
import type { Action } from './action.ts';
import { eachField, withRemaining } from './action.ts';
import { anyPath, fieldPath } from './places.ts';

// Copying and moving: of whole fields, of subfields within their field, and of values to another field.

const messages = defineMessages({
  pattern: { en: 'Name one tag to write to, without X.', cs: 'Uveďte jeden cílový tag, bez X.' },
  kind: {
    en: 'A control field (00X) and a data field cannot take each other’s tags. Name a subfield, as in 035$a.',
    cs: 'Kontrolní pole (00X) a datové pole si nemohou vyměnit tag. Uveďte podpole, např. 035$a.',
  },
  codes: {
    en: 'Name as many subfields on both sides, as in 490$av and 830$av.',
    cs: 'Uveďte na obou stranách stejný počet podpolí, např. 490$av a 830$av.',
  },
  indicators: {
    en: 'Write both indicators, with # for a blank, such as #0.',
    cs: 'Zapište oba indikátory, mezeru jako #, např. #0.',
  },
});

interface Route {
  readonly from: Path;
  readonly to: Path;
  readonly moves: boolean;
  readonly indicators: string | undefined;
  readonly join: boolean | undefined;
}

/** Edits of a record, each made on what the earlier ones left. */
class Editing {
  readonly edits: Edit[] = [];
  record: MarcRecord;

  constructor(record: MarcRecord) {
    this.record = record;
  }

  add(field: Field): void {
    this.#make(addField(this.record, field));
  }

  /** Removes the old field if there is no new one. */
  replace(old: Field, field: Field | undefined): void {
    const at = this.record.fields.indexOf(old);
    if (!field) this.#make({ type: 'removeField', at });
    else if (!sameField(old, field)) this.#make({ type: 'replaceField', at, field });
  }

  #make(edit: Edit): void {
    this.edits.push(edit);
    this.record = applyEdits(this.record, [edit]);
  }
}

function holds(field: DataField, { code, value }: Subfield): boolean {
  return field.subfields.some((old) => old.code === code && old.value === value);
}

function joined(field: DataField, subfields: readonly Subfield[]): DataField {
  return { ...field, subfields: [...field.subfields, ...subfields.filter((one) => !holds(field, one))] };
}

function recoded(subfield: Subfield, { from, to }: Route): Subfield | undefined {
  const code = to.codes[from.codes.indexOf(subfield.code)];
  return code ? { code, value: subfield.value } : undefined;
}

function withinField(field: Field, route: Route): Field {
  if (field.kind === 'control') return field;
  if (route.moves) return { ...field, subfields: field.subfields.map((old) => recoded(old, route) ?? old) };
  return joined(
    field,
    field.subfields.flatMap((old) => recoded(old, route) ?? []),
  );
}

function transferField(editing: Editing, source: Field, { to: { tag }, moves, indicators }: Route): void {
  if (!isSystemTag(tag) && isControlTag(tag) !== (source.kind === 'control')) return;
  const field =
    source.kind === 'data' && indicators
      ? dataField(tag, indicators.charAt(0), indicators.charAt(1), source.subfields)
      : { ...source, tag };
  // Within a block, such as the notes, the order of fields is the cataloguer's and not that of the tags.
  if (moves && tag.charAt(0) === source.tag.charAt(0)) return editing.replace(source, field);
  if (moves) editing.replace(source, undefined);
  if (!editing.record.fields.some((old) => sameField(old, field))) editing.add(field);
}

/** A blank where the format allows one, no non-filing characters, or else the source's own if it fits. */
function usualIndicator(definition: ValueSpec | undefined, source: string): string {
  const codes = definition?.list?.codes;
  if (!codes || codes.has(' ')) return ' ';
  if ([...'0123456789'].every((digit) => codes.has(digit))) return '0';
  return codes.has(source) ? source : ' ';
}

function indicatorsFor(source: Field, definition: FieldSpec | undefined): string {
  const { ind1, ind2 } = source.kind === 'data' ? source : { ind1: ' ', ind2: ' ' };
  return usualIndicator(definition?.indicator1, ind1) + usualIndicator(definition?.indicator2, ind2);
}

/** What a source field gives, in groups that each go to one field. */
function groupsOf(source: Field, route: Route): Subfield[][] {
  const { from, to } = route;
  if (from.codes.length > 1 && source.kind === 'data')
    return [source.subfields.flatMap((old) => recoded(old, route) ?? [])].filter(({ length }) => length > 0);
  return valuesInField(source, from).flatMap((value) => (value.trim() ? [[{ code: to.codes, value }]] : []));
}

/** Says whether the record then has these values at the target, so that a move may take them from the source. */
function deliver(
  editing: Editing,
  group: Subfield[],
  source: Field,
  route: Route,
  definition?: FieldSpec,
): boolean {
  const { to, indicators, join = definition?.repeatable === false } = route;
  const others = editing.record.fields.filter((field) => field.tag === to.tag && field !== source);
  if (!to.codes) {
    // A control field that is there is never overwritten.
    const field = controlField(to.tag, group[0]?.value ?? '');
    if (others.length === 0) editing.add(field);
    return others.length === 0 || others.some((old) => sameField(old, field));
  }
  const targets = others.filter((field) => field.kind === 'data');
  if (targets.some((field) => group.every((one) => holds(field, one)))) return true;
  const [first] = targets;
  const [ind1 = ' ', ind2 = ' '] = indicators ?? indicatorsFor(source, definition);
  if (first && join) editing.replace(first, joined(first, group));
  else editing.add(dataField(to.tag, ind1, ind2, group));
  return true;
}

function transferValues(editing: Editing, source: Field, route: Route, definition?: FieldSpec): void {
  const delivered = groupsOf(source, route).map((group) =>
    deliver(editing, group, source, route, definition),
  );
  if (!route.moves || delivered.length === 0 || delivered.includes(false)) return;
  if (source.kind === 'control') return editing.replace(source, undefined);
  const kept = source.subfields.filter(({ code }) => !route.from.codes.includes(code));
  editing.replace(source, withRemaining(source, kept));
}

function routeOf(key: 'copy' | 'move', text: string, { to: target, indicators, join }: Transfer): Route {
  const from = key === 'copy' && !/^\s*LDR/i.test(text) ? anyPath(key, text) : fieldPath(key, text);
  const to = fieldPath('to', target.trim().startsWith('$') ? from.tag + target.trim() : target);
  if (indicators !== undefined && !/^[\da-z# ]{2}$/.test(indicators))
    throw new KeyFault('indicators', messages.indicators());
  return { from, to, moves: key === 'move', indicators: indicators && readBlanks(indicators), join };
}

export function transferring(key: 'copy' | 'move', text: string, transfer: Transfer): Action {
  const route = routeOf(key, text, transfer);
  const { from, to } = route;
  const [tags, isNamed] = [[from.tag], tagTest(from.tag)];
  const isPart = from.start !== undefined || from.indicator !== undefined;
  const isWhole = !from.codes && !to.codes && !isPart;
  const mayBeControl = (tag: string): boolean =>
    isControlTag(tag) || (isSystemTag(tag) && !isTagPattern(tag));
  if (isWhole) {
    const isMixed = isControlTag(from.tag)
      ? !mayBeControl(to.tag)
      : isControlTag(to.tag) && !isSystemTag(from.tag);
    if (isMixed) throw new KeyFault('to', messages.kind());
  } else {
    const given = isPart || mayBeControl(from.tag) ? from.codes.length || 1 : from.codes.length;
    if (given !== (to.codes.length || (isControlTag(to.tag) ? 1 : 0)) || (isPart && given > 1))
      throw new KeyFault('to', messages.codes());
  }
  if (from.tag === to.tag && from.codes && !isPart && route.join !== false)
    return { tags, run: eachField(isNamed, (field) => withinField(field, route)) };
  if (isTagPattern(to.tag)) throw new KeyFault('to', messages.pattern());
  return {
    tags,
    needsFormat: ({ fields }) => !isWhole && fields.some(({ tag }) => isNamed(tag)),
    run(subject, isChosen) {
      const editing = new Editing(subject.record);
      for (const source of subject.record.fields) {
        // A source that an earlier one was joined to is no longer that field.
        if (!isNamed(source.tag) || !isChosen(source) || !editing.record.fields.includes(source)) continue;
        if (isWhole) transferField(editing, source, route);
        else
          transferValues(
            editing,
            source,
            route,
            subject.inspector.specification(subject.flavour).fields.get(to.tag),
          );
      }
      return editing;
    },
  };
}
