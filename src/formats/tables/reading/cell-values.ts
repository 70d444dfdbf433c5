import type { Finding, Message, MessageValues } from '../../../record/index.ts';
import { LEADER_LENGTH, LEADER_TAG, fold } from '../../../record/index.ts';
import type { CodeList, Specification } from '../../../spec/index.ts';
import { layoutOf } from '../../../spec/index.ts';
import { excerpt, warning } from '../../report.ts';
import { onOneLine, unmarked } from '../cell-safety.ts';
import type { Column } from '../columns.ts';
import { splitCell } from '../columns.ts';
import { habitsOf } from './habits.ts';
import { messages } from './messages.ts';

export interface Cell {
  readonly text: string;
  /** `C12`. */
  readonly address: string;
  readonly column: Column;
}

export interface CellContext {
  readonly specification: Specification;
  readonly leader: string;
  readonly isLiteral: boolean;
  /** Gets what is wrong with a value. */
  readonly findings: Finding[];
}

const ROUNDED = /^\d(?:[.,]\d+)?E\+?\d\d$/i;
/** What a rounded ISBN becomes when it is saved again with all its digits. */
const ROUNDED_ISBN = /^97[89]\d{3}0{7}$/;
const FORMULA_ERROR = /^#(?:N\/A|[\p{Lu}/0_]{3,}[!?]|NENÍ_K_DISPOZICI|#{3,})$/u;
/** `1 998`, `1,998` or `1998.0`: a year in a cell that was formatted as an amount. */
const YEAR_AS_AMOUNT = /^([12])[\s.,]?(\d{3})(?:[.,]0+)?$/;
/** A date, a day's serial number or a fraction, any of which a year can become in a wrongly formatted cell. */
const NO_YEAR = /^(?:\d{4}-\d\d-\d\d\b.*|\d{5}|\d+[\s.,]\d+)$/;
/** How other programs keep a CSV cell from becoming a number. */
const TEXT_FORMULA = /^="([^"]*)"$/;

function listAt(
  { tag, codes, positions }: Column,
  { specification, leader }: CellContext,
): CodeList | undefined {
  const definition = specification.fields.get(tag);
  if (!definition || !positions) return definition?.subfields?.get(codes)?.list;
  const layout = codes ? definition.subfields?.get(codes)?.layout : layoutOf(definition, leader, '');
  return layout?.positions.find(({ start, end }) => start === positions.start && end === positions.end)?.list;
}

/** `čeština` as `cze`, and `240` in a book's extent as `240 stran`. */
function inCataloguingForm(value: string, column: Column, context: CellContext): string {
  const { bareNumbers, dates, standardNumbers } = habitsOf(context.specification.flavour);
  if (dates?.imprint.includes(column.path)) return value.replace(YEAR_AS_AMOUNT, '$1$2');
  const pattern = bareNumbers?.[column.path];
  const number = /^(\d+)(?:\.|[.,]00?)?$/.exec(value)?.[1];
  if (number && standardNumbers?.includes(column.path)) return number;
  if (pattern && number && context.leader.startsWith('am', 6)) return pattern.replace('{number}', number);
  const list = listAt(column, context);
  if (!list || list.codes.has(value)) return value;
  const wanted = fold(value);
  const [named, other] = [...list.codes.values()].filter(
    ({ code, label, aliases, deprecated }) =>
      !deprecated && [code, label.cs, label.en, ...aliases].some((name) => fold(name) === wanted),
  );
  return named && !other ? named.code : value;
}

function fits(value: string, { positions, tag }: Column): boolean {
  if (!positions) return tag !== LEADER_TAG || value.length === LEADER_LENGTH;
  return value.length <= positions.end + 1 - positions.start;
}

/** The value as its place takes it, or undefined for one that must stay out. */
function checked(value: string, { text, address, column }: Cell, context: CellContext): string | undefined {
  const report = (rule: string, message: (values: MessageValues) => Message): undefined => {
    const values = { cell: address, value: excerpt(value), path: column.path };
    context.findings.push(warning(rule, message(values), { tag: column.tag }));
  };
  const proper = context.isLiteral ? value : inCataloguingForm(value.normalize(), column, context);
  const habits = habitsOf(context.specification.flavour);
  // A marked cell was text in the spreadsheet, which has therefore done nothing to it.
  if (!text.startsWith("'")) {
    const isStandardNumber = habits.standardNumbers?.includes(column.path);
    if (isStandardNumber && (ROUNDED.test(value) || ROUNDED_ISBN.test(value)))
      return report('table-number-rounded', messages.roundedNumber);
    if (FORMULA_ERROR.test(value) && !(column.positions && /^#+$/.test(value)))
      return report('table-cell-unfit', messages.formulaError);
    if (ROUNDED.test(value)) report('table-number-rounded', messages.perhapsRounded);
    if (habits.dates?.imprint.includes(column.path) && NO_YEAR.test(proper))
      report('table-row-doubtful', messages.noYear);
    if (isStandardNumber && /^\d{9}$/.test(value)) report('table-number-rounded', messages.padded);
  }
  return fits(proper, column) ? proper : report('table-cell-unfit', messages.unfit);
}

/** For each field that a cell fills, its values. */
export function cellValues(cell: Cell, context: CellContext): string[][] {
  const text = unmarked(TEXT_FORMULA.exec(cell.text)?.[1] ?? cell.text);
  const isList =
    !context.isLiteral && habitsOf(context.specification.flavour).lists?.includes(cell.column.path);
  const oneLine = (part: string): string =>
    onOneLine(
      part
        .split('\n')
        .map((line) => line.trim())
        .join('\n'),
    ).trim();
  return (isList ? text.split(/[;\n]/) : [text])
    .flatMap((part) => splitCell(oneLine(part)))
    .map((values) => values.flatMap((value) => checked(value, cell, context) ?? []));
}
