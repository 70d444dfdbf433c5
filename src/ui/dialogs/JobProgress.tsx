import type { ReactElement } from 'react';
import type { Label } from '../../record/index.ts';
import type { JobKind } from '../../workspace/index.ts';
import { t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';

/** How far the worker is with a job that a dialog waits for, and the button that stops it. */
export function JobProgress({
  kind,
  label,
}: {
  readonly kind: JobKind;
  readonly label: Label;
}): ReactElement {
  const share = useWorkspace((state) => state.overview.jobs.find((job) => job.kind === kind)?.share);
  return (
    <p className="inline">
      <label className="inline">
        {t(label)} <progress value={share} />
      </label>
      <button type="button" className="small" onClick={() => void workspace.ask().cancel(kind)}>
        {t({ en: 'Stop', cs: 'Zastavit' })}
      </button>
    </p>
  );
}
