import type { Field, Flavour } from '../../../record/index.ts';
import { LEADER_LENGTH, LEADER_TAG, controlField, dataField, detectFlavour } from '../../../record/index.ts';
import { unmarked } from '../cell-safety.ts';
import { parseColumn, splitCell } from '../columns.ts';
import type { Row } from '../table.ts';
import type { Mapping } from './header.ts';
import { withValues } from './placing.ts';

/** The flavour that rows under a header of paths seem to have, by the first value in each column. */
export function flavourOfPaths({ paths }: Mapping, rows: readonly Row[]): Flavour {
  let leader = '';
  const fields = paths.flatMap((path, at): Field | Field[] => {
    const column = parseColumn(path);
    const cell = rows.map(({ cells }) => unmarked(cells[at]?.trim() ?? '')).find(Boolean) ?? '';
    const [values = []] = splitCell(cell);
    if (!column || values.length === 0) return [];
    const { tag } = column;
    const isControl = tag === LEADER_TAG || tag.startsWith('00');
    const field = withValues(
      isControl ? controlField(tag, tag === LEADER_TAG ? leader : '') : dataField(tag, ' ', ' ', []),
      column,
      values,
    );
    if (tag !== LEADER_TAG || field.kind !== 'control') return field;
    leader = field.value.padEnd(LEADER_LENGTH);
    return [];
  });
  return detectFlavour({ leader, fields });
}
