import { useEffect, useState } from 'react';
import { chordOf } from '../commands/listening/keys.ts';
import type { DialogName } from '../screen.ts';

/** The page of the guide that explains each dialog. */
const TOPICS: Partial<Record<DialogName, string>> = {
  paste: 'open-records.md',
  move: 'open-records.md',
  copy: 'open-records.md',
  close: 'open-records.md',
  search: 'fetch-record.md',
  compare: 'fetch-record.md',
  template: 'catalogue-book.md',
  fixAll: 'check-file.md',
  batch: 'recipes.md',
  duplicates: 'duplicates.md',
  fieldSearch: 'open-records.md',
  countValues: 'open-records.md',
  'table-import': 'spreadsheets.md',
  'table-export': 'spreadsheets.md',
  union: 'union-catalogue.md',
  commands: 'keys.md',
};

/** F1 in a dialog lays the guide over it, so that what was typed there stays. Gives the page, and the way to close it. */
export function useGuideTopic(dialog: DialogName): readonly [page: string | undefined, close: () => void] {
  const [topic, setTopic] = useState<string>();
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (chordOf(event) !== 'F1') return;
      event.preventDefault();
      if (dialog !== 'guide') setTopic(TOPICS[dialog] ?? 'first-steps.md');
    };
    addEventListener('keydown', onKey, true);
    return () => removeEventListener('keydown', onKey, true);
  }, [dialog]);
  return [topic, () => setTopic(undefined)];
}
