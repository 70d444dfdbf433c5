import type { ReactElement } from 'react';
import { useEffect, useMemo, useState } from 'react';
import type { DuplicateGroup } from '../../compare/index.ts';
import { SUMMARY_COLUMNS } from '../../record/index.ts';
import type { Row } from '../../workspace/index.ts';
import { moveByArrow } from '../compare/arrow-keys.ts';
import { count, t } from '../translate.ts';
import { workspace } from '../workspace.ts';
import { captionOf } from './names.ts';

const PAGE_GROUPS = 50;
const SHOWN_RECORDS = 4;

interface Props {
  readonly groups: readonly DuplicateGroup<number>[];
  /** The group that gets the focus. */
  readonly at: number;
  readonly onOpen: (group: number) => void;
}

export function GroupList({ groups, at, onOpen }: Props): ReactElement {
  const [start, setStart] = useState(at - (at % PAGE_GROUPS));
  const page = useMemo(() => groups.slice(start, start + PAGE_GROUPS), [groups, start]);
  const [rows, setRows] = useState<ReadonlyMap<number, Row>>(new Map());
  useEffect(() => {
    let isWanted = true;
    void workspace
      .ask()
      .rowsOf(
        page.flatMap(({ records }) => records.slice(0, SHOWN_RECORDS)),
        SUMMARY_COLUMNS,
      )
      .then((fetched) => isWanted && setRows(new Map(fetched.map((row) => [row.id, row]))));
    return () => void (isWanted = false);
  }, [page]);

  return (
    <>
      <div key={start} className="duplicate-groups" onKeyDown={moveByArrow}>
        <table aria-label={t({ en: 'Groups of duplicates', cs: 'Skupiny duplicit' })}>
          <colgroup>
            <col />
            <col />
            <col />
            <col />
          </colgroup>
          {page.map(({ records, reason }, index) => (
            <tbody key={records[0]} onClick={() => onOpen(start + index)}>
              <tr>
                <th colSpan={4} scope="rowgroup">
                  <button type="button" className="link" autoFocus={start + index === at}>
                    {count(start + index + 1)}. {t(reason)}
                  </button>
                </th>
              </tr>
              {records.slice(0, SHOWN_RECORDS).map((id) => {
                const row = rows.get(id);
                const { title, author, year } = row?.cells ?? {};
                return (
                  <tr key={id}>
                    {[title, author, year, row && captionOf(row)].map((text, column) => (
                      <td key={column} title={text}>
                        {text}
                      </td>
                    ))}
                  </tr>
                );
              })}
              {records.length > SHOWN_RECORDS && (
                <tr>
                  <td colSpan={4} className="hint">
                    {t(
                      { en: 'and {#more} more', cs: 'a {more|další|další|dalších} {#more}' },
                      { more: records.length - SHOWN_RECORDS },
                    )}
                  </td>
                </tr>
              )}
            </tbody>
          ))}
        </table>
      </div>
      {groups.length > PAGE_GROUPS && (
        <select
          aria-label={t({ en: 'Part of the list', cs: 'Část seznamu' })}
          value={start}
          onChange={({ target }) => setStart(Number(target.value))}
        >
          {Array.from({ length: Math.ceil(groups.length / PAGE_GROUPS) }, (_, part) => (
            <option key={part} value={part * PAGE_GROUPS}>
              {count(part * PAGE_GROUPS + 1)}–{count(Math.min((part + 1) * PAGE_GROUPS, groups.length))}
            </option>
          ))}
        </select>
      )}
    </>
  );
}
