import type { ReactElement } from 'react';
import type { Label } from '../../record/index.ts';
import { Fault } from '../dialogs/parts.tsx';
import { CANCEL } from '../names.ts';
import { t } from '../translate.ts';
import type { ListProgress } from './isbn-list.ts';
import { cancelList } from './isbn-list.ts';

interface Props {
  readonly list: ListProgress;
  /** Searches for one of the ISBNs. */
  look(isbn: string): void;
}

/** How the fetching of a list of ISBNs goes, and which of them are left to the cataloguer. */
export function IsbnList({ list, look }: Props): ReactElement {
  const { isbns, done, running, taken, failures } = list;
  const groups: readonly (readonly [Label, readonly string[]])[] = [
    [{ en: 'Found more than once', cs: 'Nalezeno vícekrát' }, list.foundTwice],
    [{ en: 'Not found', cs: 'Nenalezeno' }, list.notFound],
    [{ en: 'Not known, as a catalogue failed', cs: 'Nezjištěno, katalog selhal' }, list.unknown],
    [{ en: 'Not searched for', cs: 'Nehledáno' }, running ? [] : isbns.slice(done)],
    [{ en: 'Not an ISBN', cs: 'Není ISBN' }, list.unread],
  ];
  return (
    <div className="stack isbn-list">
      {running && (
        <p className="inline">
          <label className="inline">
            {t(
              { en: 'ISBNs searched for: {#done} of {#all}', cs: 'Prohledáno {#done} {z:all} {#all} ISBN' },
              { done, all: isbns.length },
            )}
            <progress value={done} max={isbns.length} />
          </label>
          <button type="button" className="small" onClick={cancelList}>
            {t(CANCEL)}
          </button>
        </p>
      )}
      <p role="status">
        {!running && (
          <strong>
            {t(
              {
                en: '{#taken} {taken|record was|records were} taken.',
                cs: '{taken|Převzat|Převzaty|Převzato} {#taken} {taken|záznam|záznamy|záznamů}.',
              },
              { taken },
            )}
          </strong>
        )}
      </p>
      {failures.map(([{ id, name }, failure]) => (
        <Fault key={id}>{`${t(name)}: ${t(failure)}`}</Fault>
      ))}
      {groups.map(
        ([label, numbers]) =>
          numbers.length > 0 && (
            <p key={label.en}>
              {t(label)}:{' '}
              {numbers.map((isbn, at) => (
                <span key={at}>
                  <button type="button" className="link" onClick={() => look(isbn)}>
                    {isbn}
                  </button>{' '}
                </span>
              ))}
            </p>
          ),
      )}
    </div>
  );
}
