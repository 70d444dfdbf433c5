import type { KeyboardEvent, ReactElement } from 'react';
import { useEffect, useState } from 'react';
import type { Message } from '../../record/index.ts';
import { faultMessage } from '../../record/index.ts';
import type { FoundDuplicates } from '../../workspace/index.ts';
import { fileLabel } from '../../workspace/index.ts';
import { chordOf } from '../commands/listening/chords.ts';
import { JobProgress } from '../dialogs/JobProgress.tsx';
import { Fault } from '../dialogs/parts.tsx';
import { CLOSE } from '../names.ts';
import { closeDialog } from '../screen.ts';
import { t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';
import { GroupList } from './GroupList.tsx';
import { Pair } from './Pair.tsx';
import { UNDO_MERGE } from './names.ts';
import type { Review } from './review.ts';
import { afterMerge, listed, opened } from './review.ts';

/** The groups that one search found, and the way through them. */
function Groups({
  found,
  scope,
}: {
  readonly found: FoundDuplicates;
  readonly scope: ReactElement;
}): ReactElement {
  const [review, setReview] = useState<Review>({ groups: found.groups, at: 0 });
  const [isBusy, setBusy] = useState(false);
  const { groups, at, pair, before } = review;
  const change = async (work: () => Promise<Review>): Promise<void> => {
    setBusy(true);
    try {
      setReview(await work());
    } finally {
      setBusy(false);
    }
  };
  // Nothing else edits records while the dialog is open, so the last undo step is the last merge.
  const canUndo = useWorkspace((state) => state.canUndo);
  const undo =
    before && canUndo ? (): void => void change(() => workspace.undo().then(() => before)) : undefined;
  const onKeyDown = (event: KeyboardEvent): void => {
    const chord = chordOf(event.nativeEvent);
    const isBack = event.key === 'Escape' && pair !== undefined;
    const step = pair && { 'Alt+PageDown': 1, 'Alt+PageUp': -1 }[chord ?? ''];
    if (!isBack && !step && chord !== 'Ctrl+Z') return;
    event.preventDefault();
    event.stopPropagation();
    if (isBusy) return;
    if (isBack) setReview(listed(review));
    else if (step) setReview(opened(review, at + step));
    else undo?.();
  };
  return (
    <div className="duplicates" tabIndex={-1} aria-busy={isBusy} onKeyDown={onKeyDown}>
      {pair ? (
        <Pair
          key={`${pair.join()} ${review.merges} ${isBusy}`}
          review={review}
          pair={pair}
          isBusy={isBusy}
          onChange={setReview}
          onUndo={undo}
          onMerge={(state) =>
            void change(async () =>
              (await workspace.mergeRecords(pair[0], state, pair[1])) ? afterMerge(review) : listed(review),
            )
          }
        />
      ) : (
        <>
          <p className="duplicates-head">
            <strong role="status">
              {t(
                groups.length > 0
                  ? {
                      en: '{#groups} {groups|group|groups} of duplicates',
                      cs: '{#groups} {groups|skupina|skupiny|skupin} duplicit',
                    }
                  : before
                    ? { en: 'No duplicates are left', cs: 'Žádné duplicity nezbývají' }
                    : { en: 'No duplicates', cs: 'Žádné duplicity' },
                { groups: groups.length },
              )}
            </strong>
            <span className="hint spring">
              {t(
                {
                  en: '{#compared} bibliographic {compared|record|records} compared',
                  cs: '{compared|porovnán|porovnány|porovnáno} {#compared} {compared|bibliografický záznam|bibliografické záznamy|bibliografických záznamů}',
                },
                { compared: found.compared },
              )}
            </span>
            {scope}
          </p>
          {groups.length > 0 && (
            <GroupList groups={groups} at={at} onOpen={(group) => setReview(opened(review, group))} />
          )}
          <p className="buttons">
            <span className="hint">
              {review.merges &&
                t(
                  {
                    en: '{#merges} {merges|duplicate|duplicates} merged',
                    cs: '{merges|Sloučena|Sloučeny|Sloučeno} {#merges} {merges|duplicita|duplicity|duplicit}',
                  },
                  { merges: review.merges },
                )}
            </span>
            {undo && (
              <button type="button" onClick={undo} disabled={isBusy}>
                {t(UNDO_MERGE)}
              </button>
            )}
            <button type="button" autoFocus={groups.length === 0} onClick={closeDialog}>
              {t(CLOSE)}
            </button>
          </p>
        </>
      )}
    </div>
  );
}

interface Answer {
  readonly file: number | undefined;
  /** Neither is set when it was stopped. */
  readonly found?: FoundDuplicates;
  readonly fault?: Message;
}

/** Looks for duplicates in all open files, or in one. */
export function Duplicates(): ReactElement {
  const files = useWorkspace((state) => state.files);
  const [file, setFile] = useState<number>();
  const [last, setLast] = useState<Answer>();
  useEffect(() => {
    let isWanted = true;
    workspace.finishEdit();
    void workspace
      .ask()
      .duplicates(file)
      .then(
        (found) => ({ file, found }),
        (error: unknown) => ({ file, fault: faultMessage(error) }),
      )
      .then((answer) => isWanted && setLast(answer));
    return () => {
      isWanted = false;
      setLast(undefined);
      void workspace.ask().cancel('duplicates');
    };
    // A file can be dropped on the page while the dialog is open.
  }, [file, files]);

  const scope = (
    <select
      hidden={files.length < 2}
      aria-label={t({ en: 'Where to look', cs: 'Kde hledat' })}
      value={file ?? ''}
      onChange={({ target }) => setFile(target.value ? Number(target.value) : undefined)}
    >
      <option value="">{t({ en: 'All open files', cs: 'Všechny otevřené soubory' })}</option>
      {files.map((one) => (
        <option key={one.id} value={one.id}>
          {t(fileLabel(one, files))}
        </option>
      ))}
    </select>
  );
  const answer = last?.file === file ? last : undefined;
  if (answer?.found) return <Groups found={answer.found} scope={scope} />;
  return (
    <div className="duplicates-head">
      <div className="spring">
        {answer ? (
          <Fault>{t(answer.fault ?? { en: 'Stopped.', cs: 'Zastaveno.' })}</Fault>
        ) : (
          <JobProgress kind="duplicates" label={{ en: 'Comparing records', cs: 'Záznamy se porovnávají' }} />
        )}
      </div>
      {scope}
    </div>
  );
}
