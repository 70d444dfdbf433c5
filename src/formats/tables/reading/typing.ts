import type { Field, Finding, MarcRecord, RecordState } from '../../../record/index.ts';
import {
  LEADER_TAG,
  allDefaults,
  carryDefaults,
  controlField,
  fieldOrigins,
  firstValue,
  placeForTag,
  withAllDefaults,
} from '../../../record/index.ts';
import type { Specification } from '../../../spec/index.ts';
import { excerpt, warning } from '../../report.ts';
import { newField } from '../../text/subfield-edits.ts';
import type { Column } from '../columns.ts';
import { parseColumn, parseColumns, valuesIn } from '../columns.ts';
import type { Row } from '../table.ts';
import { columnLetters } from '../table.ts';
import type { CellContext } from './cell-values.ts';
import { cellValues } from './cell-values.ts';
import type { Habits } from './habits.ts';
import { habitsOf } from './habits.ts';
import type { Mapping } from './header.ts';
import { messages } from './messages.ts';
import { withValues } from './placing.ts';

/** A row typed into a template, before any assistance. */
export interface TypedRow {
  /** The template, with an empty field for each one that the row adds. */
  readonly before: RecordState;
  readonly after: RecordState;
  readonly findings: readonly Finding[];
}

/** A column's values for each of the fields that it fills. */
interface Filling {
  readonly column: Column;
  /** Which column of this path it is. A second `700$a` starts further fields. */
  readonly turn: number;
  readonly fields: readonly (readonly string[])[];
}

const ROLE = '4';

/** A path, or one with a `+` for a column that continues a name. Undefined for any other text. */
export function parseTarget(path: string): Column | undefined {
  return parseColumn(path.replace(/\+$/, ''));
}

/** Whole fields come first and positions last, so that a narrower column amends a wider one. */
function narrowness({ codes, positions }: Column): number {
  return positions ? 3 : codes.length > 1 ? 2 : codes.length;
}

/** Types rows into a template as a cataloguer would: each cell at its path, with a new field for each repeat. */
export class RowTyping {
  readonly #mapping: Mapping;
  readonly #columns: readonly (Column | undefined)[];
  readonly #specification: Specification;
  readonly #habits: Habits;

  /** Throws an InputError for a path that is none. */
  constructor(mapping: Mapping, specification: Specification) {
    this.#mapping = mapping;
    this.#columns = mapping.paths.map((path) =>
      path ? (parseTarget(path) ?? parseColumns([path])[0]) : undefined,
    );
    this.#specification = specification;
    this.#habits = habitsOf(specification.flavour);
  }

  /** Undefined for a row that has nothing in the columns that are read. */
  type(row: Row, template: MarcRecord): TypedRow | undefined {
    if (!this.#columns.some((column, at) => column && row.cells[at]?.trim())) return undefined;
    const findings = row.doubt ? [warning('table-row-doubtful', row.doubt)] : [];
    const surplus = row.cells.slice(this.#columns.length).find((cell) => cell.trim());
    if (surplus)
      findings.push(
        warning('table-row-doubtful', messages.surplus({ row: row.number, value: excerpt(surplus) })),
      );
    if (row.cells.length <= this.#columns.findLastIndex(Boolean) && !row.doubt)
      findings.push(warning('table-row-doubtful', messages.shortRow({ row: row.number })));
    const title = this.#columns.findIndex((column) => column && column.path === this.#habits.title);
    if (title >= 0 && !row.cells[title]?.trim())
      findings.push(warning('table-row-doubtful', messages.noTitle({ row: row.number })));

    const fillings = this.#fillings(row, template, {
      specification: this.#specification,
      leader: template.leader,
      isLiteral: this.#mapping.isLiteral,
      findings,
    });
    const [empty, filled] = [[...template.fields], [...template.fields]];
    let { leader } = template;
    for (const tag of new Set(fillings.map(({ column }) => column.tag))) {
      const own = fillings.filter(({ column }) => column.tag === tag);
      if (tag === LEADER_TAG) {
        const [field] = this.#fieldsOf(own, () => controlField(tag, template.leader));
        if (field?.kind === 'control') leader = field.value;
        continue;
      }
      const offered = template.fields.filter((field) => field.tag === tag);
      const blank = (turn: number): Field => offered[turn] ?? this.#newField(tag, offered[0]);
      this.#fieldsOf(own, blank).forEach((field, turn) => {
        const old = offered[turn];
        const at = old ? empty.indexOf(old) : placeForTag({ leader, fields: empty }, tag);
        if (!old) empty.splice(at, 0, blank(turn));
        filled.splice(at, old ? 1 : 0, field);
      });
    }
    const before = withAllDefaults({ leader: template.leader, fields: empty });
    const after = carryDefaults(before, { record: { leader, fields: filled } });
    return { before, after: this.#withCellsOwned(after, fillings), findings };
  }

  /** The assisted record, with each field as it was typed in which assistance changed the value of a cell. */
  withCellsKept(typed: MarcRecord, assisted: MarcRecord): MarcRecord {
    const origins = fieldOrigins(typed.fields, assisted.fields);
    const fields = assisted.fields.map((field, at) => {
      const old = typed.fields[origins[at] ?? -1];
      if (old === field || old?.kind !== 'data' || old.tag !== field.tag) return field;
      const isChanged = (column: Column | undefined): boolean =>
        column?.tag === old.tag &&
        !column.positions &&
        valuesIn(old, column).join() !== valuesIn(field, column).join();
      return this.#columns.some(isChanged) ? old : field;
    });
    return { ...assisted, fields };
  }

  /** A code that a cell gives is not the template's default, even where the two are the same. */
  #withCellsOwned(state: RecordState, fillings: readonly Filling[]): RecordState {
    const defaults = state.record.fields.map((field, at) => {
      let own = state.defaults?.[at] ?? '';
      for (const { column, fields } of fillings) {
        if (column.tag !== field.tag || fields.length === 0) continue;
        const { start = 0, end = allDefaults(field).length } = column.positions ?? {};
        if (field.kind === 'control')
          own = [...own].map((sign, place) => (place < start || place > end ? sign : ' ')).join('');
        else if (!column.positions)
          own = column.codes ? [...own].filter((sign) => !column.codes.includes(sign)).join('') : '';
      }
      return own;
    });
    return { ...state, defaults };
  }

  /** A further field of a tag is like the template's, with nothing but its indicators and control subfields kept. */
  #newField(tag: string, model: Field | undefined): Field {
    if (model?.kind !== 'data') return newField(tag, this.#specification.fields.get(tag));
    const subfields = model.subfields.map(({ code, value }) => ({
      code,
      value: /\d/.test(code) ? value : '',
      draft: true as const,
    }));
    return { ...model, subfields };
  }

  #fieldsOf(fillings: readonly Filling[], blank: (turn: number) => Field): Field[] {
    const made: Field[] = [];
    const sorted = fillings.toSorted((a, b) => narrowness(a.column) - narrowness(b.column));
    for (const turn of new Set(fillings.map((filling) => filling.turn).sort((a, b) => a - b))) {
      const group = sorted.filter((filling) => filling.turn === turn);
      const count = Math.max(...group.map(({ fields }) => fields.length));
      for (let at = 0; at < count; at++) {
        let field = blank(made.length);
        let isWhole = false;
        for (const { column, fields } of group) {
          const values = fields[at] ?? [];
          // Under paths, an empty cell says that this field has no such subfield, whatever the template has.
          if (values.length > 0 || (this.#mapping.isLiteral && !isWhole))
            field = withValues(field, column, values, this.#habits.order?.[column.tag]);
          isWhole ||= narrowness(column) === 0 && values.length > 0;
        }
        made.push(group.some(({ fields }) => fields[at]?.length) ? field : blank(made.length));
      }
    }
    return made;
  }

  #fillings(row: Row, template: MarcRecord, context: CellContext): Filling[] {
    const { paths, isLiteral } = this.#mapping;
    const fillings: Filling[] = [];
    const of = ({ path }: Column): Filling[] => fillings.filter(({ column }) => column.path === path);
    const add = (column: Column, fields: Filling['fields']): void =>
      void fillings.push({ column, fields, turn: of(column).length });
    /** Where the nth column of a path is. */
    const nth = (path: string, turn: number): number =>
      paths.flatMap((one, at) => (one === path ? at : []))[turn] ?? -1;
    this.#columns.forEach((column, at) => {
      const path = paths[at] ?? '';
      const turn = paths.slice(0, at).filter((one) => one === path).length;
      if (!column || (path.endsWith('+') && nth(column.path, turn) >= 0)) return;
      const parts = [row.cells[at], row.cells[nth(`${path}+`, turn)]].map((cell = '') => cell.trim());
      const text = parts.filter(Boolean).join(', ');
      const fields = cellValues({ text, column, address: `${columnLetters(at)}${row.number}` }, context);
      const further = isLiteral ? undefined : parseColumn(this.#habits.further?.[column.path] ?? '');
      const kept = !further ? fields.length : of(column).some((one) => one.fields.length > 0) ? 0 : 1;
      add(column, fields.slice(0, kept));
      if (!further || fields.length <= kept) return;
      // Further names in the column of the main entry have its role.
      const role = firstValue(template, column.tag, ROLE);
      const roles = parseColumn(`${further.tag}$${ROLE}`);
      const names = fields.slice(kept);
      if (role && roles)
        fillings.push({ column: roles, turn: of(further).length, fields: names.map(() => [role]) });
      add(further, names);
    });
    return fillings;
  }
}
