import type { ReactElement } from 'react';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { Label } from '../../record/index.ts';
import type { JobKind } from '../../workspace/index.ts';
import { Icon } from '../controls/Icon.tsx';
import { CANCEL } from '../names.ts';
import { useScreen } from '../screen.ts';
import { t } from '../translate.ts';
import { getState, useWorkspace, workspace } from '../workspace.ts';
import { Assisted } from './Assisted.tsx';
import { CursorHelp } from './CursorHelp.tsx';

const JOB_NAMES: Readonly<Record<JobKind, Label>> = {
  read: { en: 'Reading', cs: 'Načítání' },
  check: { en: 'Checking', cs: 'Kontrola' },
  search: { en: 'Searching', cs: 'Hledání' },
  change: { en: 'Changing', cs: 'Změna' },
  export: { en: 'Exporting', cs: 'Export' },
  report: { en: 'Summing up', cs: 'Souhrn' },
  duplicates: { en: 'Finding duplicates', cs: 'Hledání duplicit' },
  count: { en: 'Counting', cs: 'Počítání' },
  authorities: { en: 'Loading authorities', cs: 'Načítání autorit' },
};

const NEWS_MILLISECONDS = 8000;

function Jobs(): ReactElement {
  const jobs = useWorkspace((state) => state.overview.jobs);
  return (
    <>
      {jobs.map(({ kind, share }, at) => (
        <span key={at} className="job">
          <label className="inline">
            {t(JOB_NAMES[kind])} <progress value={share} />
          </label>
          <button className="link" onClick={() => void workspace.ask().cancel(kind)}>
            {t(CANCEL)}
          </button>
        </span>
      ))}
    </>
  );
}

function News(): ReactElement {
  const news = useWorkspace(({ notice }) => (notice?.severity === 'notice' ? notice : undefined));
  useEffect(() => {
    const timer = setTimeout(
      () => news && getState().notice === news && workspace.dismissNotice(),
      NEWS_MILLISECONDS,
    );
    return () => clearTimeout(timer);
  }, [news]);
  return (
    <span className="news" role="status">
      {news?.messages.map((message) => t(message)).join(' ')}
    </span>
  );
}

/** Says “Saving” only when it takes long enough to matter, so that it does not flicker with each key. */
function Saved(): ReactElement | null {
  const working = useWorkspace((state) => state.current !== undefined);
  const fault = useWorkspace((state) => state.storageFault);
  const element = useRef<HTMLSpanElement>(null);
  const [slow, setSlow] = useState(false);
  // Each key starts and ends a write, which is not worth drawing this twice.
  useLayoutEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const show = (saving: boolean): void => {
      element.current?.setAttribute('aria-busy', String(saving));
      clearTimeout(timer);
      if (saving) timer = setTimeout(() => setSlow(true), 250);
      else setSlow(false);
    };
    show(workspace.saving.getState());
    const stop = workspace.saving.subscribe(show);
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [working]);
  if (!working) return null;
  return (
    <span ref={element} className="saved">
      {!slow && <Icon name={fault ? 'error' : 'check'} />}
      {t(
        fault
          ? { en: 'Not saved', cs: 'Neuloženo' }
          : slow
            ? { en: 'Saving…', cs: 'Ukládá se…' }
            : { en: 'Saved in this browser', cs: 'Uloženo v tomto prohlížeči' },
      )}
    </span>
  );
}

export function StatusBar(): ReactElement {
  const update = useScreen((screen) => screen.update);
  return (
    <footer className="status">
      <CursorHelp />
      <Assisted />
      <News />
      <Jobs />
      {update && (
        <button className="link" onClick={update}>
          {t({ en: 'A new version is ready: reload', cs: 'Je připravena nová verze: obnovit stránku' })}
        </button>
      )}
      <Saved />
    </footer>
  );
}
