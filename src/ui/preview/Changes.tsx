import type { ReactElement } from 'react';
import { LEADER_TAG, settle } from '../../record/index.ts';
import type { Difference } from '../../compare/index.ts';
import { differences } from '../../compare/index.ts';
import type { OpenRecord } from '../../workspace/index.ts';
import { DifferenceLine } from '../controls/DifferenceLine.tsx';
import { IconButton } from '../controls/Icon.tsx';
import { t } from '../translate.ts';
import { workspace } from '../workspace.ts';

/** What differs from the record as it was opened; each difference can be taken back alone. */
export function Changes({
  current: { original, inspection },
}: {
  readonly current: OpenRecord;
}): ReactElement | null {
  if (!original.state || !inspection) return null;
  const { settled } = inspection;
  const found = differences(settle(original.state.record).record, settled.record);
  const revert = (difference: Difference): void => {
    const edits = settled.editsToDraft([difference.revert]);
    const [first] = edits;
    const tag = (difference.before ?? difference.after ?? '').slice(0, 3);
    workspace.edit(edits, { focus: first && 'at' in first ? { tag, field: first.at } : { tag: LEADER_TAG } });
  };
  return (
    <div className="scroll" tabIndex={0} data-entrance>
      {found.length === 0 && (
        <p className="empty">
          {t({ en: 'No changes since the record was opened.', cs: 'Záznam se od otevření nezměnil.' })}
        </p>
      )}
      {found.map((difference, at) => (
        <div key={at} className="change">
          <DifferenceLine before={difference.before} after={difference.after} />
          <IconButton
            icon="undo"
            label={t(
              { en: 'Revert {tag}', cs: 'Vrátit změnu v {tag}' },
              { tag: (difference.after ?? difference.before ?? '').slice(0, 3) },
            )}
            onClick={() => revert(difference)}
          />
        </div>
      ))}
    </div>
  );
}
