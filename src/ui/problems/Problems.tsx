import type { ReactElement } from 'react';
import { useEffect, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { formatLocation } from '../../record/index.ts';
import { DUPLICATE_RULE } from '../../inspect/index.ts';
import { PROBLEM_COMMANDS } from '../commands/problems.ts';
import { Boundary } from '../controls/Boundary.tsx';
import { IconButton } from '../controls/Icon.tsx';
import { SEVERITY_NAMES, SeverityCounts, countSeverities } from '../controls/Severity.tsx';
import { Switcher } from '../controls/Switcher.tsx';
import { getScreen, setScreen, useScreen } from '../screen.ts';
import { t } from '../translate.ts';
import { getState, useWorkspace, workspace } from '../workspace.ts';
import { Accounting } from './Accounting.tsx';
import { Checklist } from './Checklist.tsx';
import { FileProblems } from './FileProblems.tsx';
import { RecordProblems } from './RecordProblems.tsx';
import { visitedIndex } from './visit.ts';

const TITLE = { en: 'Problems', cs: 'Problémy' };
const REPORTS = { record: RecordProblems, file: FileProblems, conversion: Accounting, checklist: Checklist };
const QUIET_MILLISECONDS = 700;

function Counts(): ReactElement {
  const counts = useWorkspace(
    useShallow(({ current }) =>
      countSeverities(current?.inspection?.problems ?? current?.original.notes ?? []),
    ),
  );
  return <SeverityCounts counts={counts} />;
}

function announcement(): string {
  const { current, cursor } = getState();
  const { visit } = getScreen();
  const problems = current?.inspection?.problems ?? [];
  const here =
    problems[visitedIndex(visit, problems)] ??
    problems.find(({ location }) => location.tag === cursor?.tag && location.field === cursor.field);
  const counts = t(
    {
      en: '{#error} {error|error|errors}, {#warning} {warning|warning|warnings}, {#notice} {notice|notice|notices}.',
      cs: '{#error} {error|chyba|chyby|chyb}, {#warning} varování, {#notice} upozornění.',
    },
    countSeverities(problems),
  );
  return here
    ? `${t(SEVERITY_NAMES[here.severity])} ${formatLocation(here.location)}: ${t(here.message)} ${counts}`
    : counts;
}

/** Tells a screen reader the problem at the cursor and the counts, once typing pauses. */
function Announcer(): ReactElement {
  const [said, setSaid] = useState('');
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const wait = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => setSaid(announcement()), QUIET_MILLISECONDS);
    };
    const stops = [
      workspace.store.subscribe(
        (now, old) => (now.current !== old.current || now.cursor !== old.cursor) && wait(),
      ),
      useScreen.subscribe((now, old) => now.visit !== old.visit && wait()),
      () => clearTimeout(timer),
    ];
    wait();
    return () => stops.forEach((stop) => stop());
  }, []);
  return (
    <div className="unseen announcer" role="status">
      {said}
    </div>
  );
}

export function Problems(): ReactElement {
  const wanted = useScreen((screen) => screen.report);
  const large = useWorkspace((state) => state.settings.foldedPanes.includes('preview'));
  const id = useWorkspace((state) => state.current?.id);
  const many = useWorkspace((state) => state.overview.total > 1);
  const converts = useWorkspace(
    ({ current, overview }) => overview.unimarc > 0 || !!current?.inspection?.conversion,
  );
  const checklist = useWorkspace(({ current }) => {
    const specification = current?.inspection?.resultSpecification;
    return (
      specification?.flavour === 'marc21-bib' &&
      (specification.profile.rules['minimal-record'] ?? 'off') !== 'off'
    );
  });
  const duplicates = useWorkspace(
    (state) => state.overview.rules.find(({ rule }) => rule === DUPLICATE_RULE)?.findings,
  );
  useEffect(() => void (duplicates && workspace.refreshNotes()), [duplicates]);
  const tabs = {
    record: { en: 'Record', cs: 'Záznam' },
    file: many ? { en: 'All', cs: 'Vše' } : undefined,
    conversion: converts ? { en: 'Conversion', cs: 'Převod' } : undefined,
    checklist: checklist ? { en: 'Minimum', cs: 'Minimum' } : undefined,
  };
  const chosen = tabs[wanted] ? wanted : 'record';
  const Report = REPORTS[chosen];
  return (
    <>
      <section className="problems" aria-label={t(TITLE)}>
        <Switcher
          label={{ en: 'Kind of report', cs: 'Druh přehledu' }}
          tabs={tabs}
          chosen={chosen}
          onChoose={(report) => setScreen({ report })}
          before={
            <h2>
              {t(TITLE)} <Counts />
            </h2>
          }
          after={
            <IconButton
              icon={large ? 'down' : 'up'}
              label={t(PROBLEM_COMMANDS.enlarge.label)}
              onClick={PROBLEM_COMMANDS.enlarge.run}
            />
          }
        >
          <div className="scroll" tabIndex={0} data-entrance>
            <Boundary subject={id}>
              <Report />
            </Boundary>
          </div>
        </Switcher>
      </section>
      <Announcer />
    </>
  );
}
