import type { ReactElement } from 'react';
import { useEffect, useRef, useState } from 'react';
import type { MarcRecord, RecordState } from '../../record/index.ts';
import { flavourOf, isUnimarc } from '../../record/index.ts';
import type { Row } from '../../workspace/index.ts';
import { CompareWith } from '../compare/Compare.tsx';
import { t } from '../translate.ts';
import { getState, useWorkspace, workspace } from '../workspace.ts';
import { UNDO_MERGE, captionOf } from './names.ts';
import type { Review } from './review.ts';
import { listed, opened } from './review.ts';

const MOST_OFFERED = 100;

interface Props {
  readonly review: Review;
  readonly pair: NonNullable<Review['pair']>;
  /** A merge or its undo is under way. */
  readonly isBusy: boolean;
  readonly onChange: (review: Review) => void;
  readonly onMerge: (state: RecordState) => void;
  readonly onUndo: (() => void) | undefined;
}

interface Loaded {
  readonly other: MarcRecord;
  readonly rows: readonly Row[];
  /** A MARC 21 record can take from a UNIMARC one, but not the other way round. */
  readonly canSwap: boolean;
}

/** Two records of a group in the compare view. The one that stays is put on the screen. */
export function Pair({ review, pair, isBusy, onChange, onMerge, onUndo }: Props): ReactElement {
  const { groups, at } = review;
  const [kept, deleted] = pair;
  const [loaded, setLoaded] = useState<Loaded>();
  const isShown = useWorkspace(({ current }) => current?.id === kept);
  const head = useRef<HTMLParagraphElement>(null);
  // The control that had the focus went with the last pair, and the keys must keep working.
  useEffect(() => head.current?.focus(), []);
  useEffect(() => {
    if (isBusy) return;
    let isWanted = true;
    const load = async (): Promise<void> => {
      await workspace.showRecord(kept);
      const offered = new Set([kept, deleted, ...(groups[at]?.records.slice(0, MOST_OFFERED) ?? [])]);
      const ids = groups[at]?.records.filter((id) => offered.has(id)) ?? [];
      const [other, rows] = await Promise.all([
        workspace.fetchRecord(deleted),
        workspace.ask().rowsOf(ids, ['identifier']),
      ]);
      const { current } = getState();
      if (!isWanted) return;
      if (!other || current?.id !== kept || !current.state) return onChange(listed(review));
      const [ours, theirs] = [isUnimarc(flavourOf(current.state)), isUnimarc(flavourOf(other))];
      if (ours && !theirs) onChange({ ...review, pair: [deleted, kept] });
      else setLoaded({ other: other.record, rows, canSwap: ours === theirs });
    };
    void load();
    return () => void (isWanted = false);
  }, [review, groups, at, kept, deleted, isBusy, onChange]);

  const caption = (wanted: number): string => {
    const row = loaded?.rows.find(({ id }) => id === wanted);
    return row ? captionOf(row) : '';
  };
  const buttons = (
    <>
      <span className="hint">
        {t({
          en: 'What you do not take is deleted with the right record. Every 910 is kept.',
          cs: 'Co nepřevezmete, smaže se s pravým záznamem. Všechna pole 910 se zachovají.',
        })}
      </span>
      {onUndo && (
        <button type="button" title="Ctrl+Z" onClick={onUndo}>
          {t(UNDO_MERGE)}
        </button>
      )}
      <button type="button" title="Esc" onClick={() => onChange(listed(review))}>
        {t({ en: 'Back to the groups', cs: 'Zpět na skupiny' })}
      </button>
      <button type="button" onClick={() => onChange(opened(review, at + 1))}>
        {t({ en: 'Skip', cs: 'Přeskočit' })} <kbd>Alt+PgDn</kbd>
      </button>
    </>
  );
  return (
    <>
      <p ref={head} className="duplicates-head" tabIndex={-1}>
        <strong>
          {t(
            { en: 'Group {#at} of {#all}', cs: 'Skupina {#at} {z:all} {#all}' },
            { at: at + 1, all: groups.length },
          )}
        </strong>
        <span className="spring">{groups[at] && t(groups[at].reason)}</span>
        {loaded && loaded.rows.length > 2 && (
          <select
            aria-label={t({ en: 'The record on the right', cs: 'Záznam vpravo' })}
            value={deleted}
            onChange={({ target }) => onChange({ ...review, pair: [kept, Number(target.value)] })}
          >
            {loaded.rows.map(
              (row) =>
                row.id !== kept && (
                  <option key={row.id} value={row.id}>
                    {captionOf(row)}
                  </option>
                ),
            )}
          </select>
        )}
        <button
          type="button"
          disabled={!loaded?.canSwap}
          onClick={() => onChange({ ...review, pair: [deleted, kept] })}
        >
          {t({ en: 'Swap sides', cs: 'Prohodit strany' })}
        </button>
      </p>
      {loaded && isShown ? (
        <CompareWith
          record={loaded.other}
          source={t({ en: 'To be deleted: {name}', cs: 'Smaže se: {name}' }, { name: caption(deleted) })}
          duplicate={{
            caption: t({ en: 'Stays: {name}', cs: 'Zůstane: {name}' }, { name: caption(kept) }),
            buttons,
            onMerge,
          }}
        />
      ) : (
        <div className="merge" aria-busy />
      )}
    </>
  );
}
