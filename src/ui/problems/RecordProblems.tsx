import type { ReactElement } from 'react';
import { memo, useEffect, useRef, useState } from 'react';
import type { Severity } from '../../record/index.ts';
import { defineMessages, formatLocation } from '../../record/index.ts';
import { effectsOf } from '../../compare/index.ts';
import type { Command } from '../commands/command.ts';
import { PROBLEM_COMMANDS, currentProblems, fixInFile, goToProblem } from '../commands/problems.ts';
import { returnToRecord } from '../commands/work.ts';
import { ActionMenu } from '../controls/ActionMenu.tsx';
import { DifferenceLine } from '../controls/DifferenceLine.tsx';
import { Icon } from '../controls/Icon.tsx';
import { SeverityIcon } from '../controls/Severity.tsx';
import { useScreen } from '../screen.ts';
import { count, t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';
import { ruleName } from './rule-names.ts';
import { visitedIndex } from './visit.ts';

const AT_ONCE = 60;

const messages = defineMessages({
  off: {
    en: 'The rule “{name}” is off. Settings can switch it on again.',
    cs: 'Pravidlo „{name}“ je vypnuto. Znovu je zapnete v nastavení.',
  },
});

export function ruleOffCommand(rule: string): Command {
  const name = ruleName(rule);
  return {
    label: { en: 'Switch off this rule', cs: 'Vypnout toto pravidlo' },
    async run() {
      await workspace.switchRule(rule, false);
      workspace.tell('notice', messages.off({ name }));
      returnToRecord();
    },
  };
}

/** Plain text, so that an item is drawn again only when it reads differently. */
interface ItemProps {
  readonly index: number;
  readonly rule: string;
  readonly severity: Severity;
  readonly place: string;
  readonly message: string;
  readonly chosen: boolean;
  /** False where there is no fix, or only a choice among namesakes. */
  readonly canRepeat: boolean;
  readonly fixes: readonly { readonly label: string; readonly effects: ReturnType<typeof effectsOf> }[];
}

function fix(index: number, which: number): void {
  const problem = currentProblems()[index];
  const chosen = problem?.fixes[which];
  if (problem && chosen) workspace.applyFix(problem, chosen);
}

const Item = memo(
  function Item({
    index,
    rule,
    severity,
    place,
    message,
    chosen,
    canRepeat,
    fixes,
  }: ItemProps): ReactElement {
    const item = useRef<HTMLLIElement>(null);
    useEffect(() => {
      if (chosen) item.current?.scrollIntoView({ block: 'nearest' });
    }, [chosen]);
    const likeThis: Command[] = [
      {
        label: { en: 'Fix all like this in the record', cs: 'Opravit totéž v celém záznamu' },
        run: () => workspace.fixAllInRecord(rule),
      },
      {
        label: { en: 'Fix all like this in all records…', cs: 'Opravit totéž ve všech záznamech…' },
        run: () => fixInFile(rule),
      },
    ];
    return (
      <li ref={item} className="problem" data-rule={rule} aria-current={chosen}>
        <SeverityIcon severity={severity} />
        <div>
          <button className="text" onClick={() => goToProblem(index)}>
            <code>{place}</code> {message}
          </button>
          {fixes.map(({ label, effects }, which) => (
            <div key={which} className="fix">
              <button className="small" onClick={() => fix(index, which)}>
                {t({ en: 'Fix: {label}', cs: '{label}' }, { label })}
              </button>
              {effects.map((effect, at) => (
                <DifferenceLine key={at} {...effect} context={12} />
              ))}
            </div>
          ))}
        </div>
        <ActionMenu
          label={t({ en: 'More for {rule}', cs: 'Další volby pro {rule}' }, { rule })}
          className="quiet square"
          groups={() => [canRepeat ? likeThis : [], [ruleOffCommand(rule)]]}
        >
          <Icon name="more" />
        </ActionMenu>
      </li>
    );
  },
  (a, b) => JSON.stringify(a) === JSON.stringify(b),
);

export function RecordProblems(): ReactElement {
  const current = useWorkspace((state) => state.current);
  const visit = useScreen((screen) => screen.visit);
  const [limit, setLimit] = useState(AT_ONCE);
  const { state, inspection, original } = current ?? {};
  const problems =
    inspection?.problems ?? original?.notes.map((note) => ({ ...note, resultLocation: undefined })) ?? [];
  const chosen = visitedIndex(visit, problems);
  const shown = problems.slice(0, Math.max(limit, chosen + 1));
  if (problems.length === 0) {
    return (
      <p className="empty">
        <Icon name="check" /> {t({ en: 'Nothing to correct.', cs: 'Není co opravovat.' })}
      </p>
    );
  }
  return (
    <>
      <ul>
        {shown.map(({ rule, severity, location, resultLocation, message, fixes }, index) => (
          <Item
            key={index}
            {...{ index, rule, severity }}
            place={[location, resultLocation]
              .flatMap((place) => (place?.tag ? formatLocation(place) : []))
              .join(' → ')}
            message={t(message)}
            chosen={index === chosen}
            canRepeat={fixes.some(({ isChoice }) => !isChoice)}
            fixes={fixes.map(({ label, edits, onResult }) => {
              const record = onResult ? inspection?.result : state?.record;
              return { label: t(label), effects: record ? effectsOf(record, edits.slice(0, 4)) : [] };
            })}
          />
        ))}
      </ul>
      <p className="buttons">
        {shown.length < problems.length && (
          <button className="small" onClick={() => setLimit(shown.length + 5 * AT_ONCE)}>
            {t(
              { en: 'Show more ({count})', cs: 'Zobrazit další ({count})' },
              { count: count(problems.length - shown.length) },
            )}
          </button>
        )}
        {problems.filter(({ fixes }) => fixes.some(({ safe }) => safe)).length > 1 && (
          <button className="small" onClick={PROBLEM_COMMANDS.fixRecord.run}>
            {t(PROBLEM_COMMANDS.fixRecord.label)}
          </button>
        )}
      </p>
    </>
  );
}
