import type { ReactElement } from 'react';
import { memo } from 'react';
import type { Query } from '../../workspace/index.ts';
import { PROBLEM_COMMANDS, fixInFile } from '../commands/problems.ts';
import { ActionMenu } from '../controls/ActionMenu.tsx';
import { Icon } from '../controls/Icon.tsx';
import { SeverityIcon } from '../controls/Severity.tsx';
import { t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';
import { ruleOffCommand } from './RecordProblems.tsx';
import { ruleName } from './rule-names.ts';

const SHOWN_TAGS = 3;

async function listOnly({ rule, severity }: Pick<Query, 'rule' | 'severity'>): Promise<void> {
  await workspace.setQuery({ rule, severity });
  const [first] = rule ? await workspace.ask().listedIds(0, 1) : [];
  if (first !== undefined) await workspace.showRecord(first);
}

/** Spared the redrawing that the counts get several times a second while a file is checked. */
const RuleMenu = memo(function RuleMenu({ rule }: { readonly rule: string }): ReactElement {
  return (
    <ActionMenu
      label={t({ en: 'More for {rule}', cs: 'Další volby pro {rule}' }, { rule })}
      className="quiet square"
      groups={() => [[ruleOffCommand(rule)]]}
    >
      <Icon name="more" />
    </ActionMenu>
  );
});

/** The findings of all open records, by rule. Choosing a rule lists the records that it found. */
export function FileProblems(): ReactElement {
  const { rules, checked, total, jobs } = useWorkspace((state) => state.overview);
  const query = useWorkspace((state) => state.query);
  const isFilter = (rule: string, severity: Query['severity']): boolean =>
    rule === query.rule && severity === query.severity;
  return (
    <>
      <p className="buttons">
        <span className="hint">
          {t(
            {
              en: 'Checked: {#checked} of {#total}',
              cs: 'Zkontrolováno {#checked} {z:total} {#total} {total|záznamu|záznamů|záznamů}',
            },
            { checked, total },
          )}
        </span>
        {checked < total && jobs.length === 0 && (
          <button className="small" onClick={() => void workspace.ask().check()}>
            {t({ en: 'Check the rest', cs: 'Zkontrolovat zbytek' })}
          </button>
        )}
        <button className="small" onClick={PROBLEM_COMMANDS.fixFile.run}>
          {t({ en: 'Safe fixes…', cs: 'Bezpečné opravy…' })}
        </button>
        <button
          className="small"
          aria-label={t(PROBLEM_COMMANDS.csv.label)}
          onClick={PROBLEM_COMMANDS.csv.run}
        >
          CSV
        </button>
      </p>
      <ul>
        {rules.map(({ rule, severity, sample, tags, findings, records, fixable }) => (
          <li
            key={severity + rule}
            className="problem"
            data-rule={rule}
            aria-current={isFilter(rule, severity)}
          >
            <SeverityIcon severity={severity} />
            <div>
              <button
                className="text"
                aria-pressed={isFilter(rule, severity)}
                title={sample && t(sample)}
                onClick={() => void listOnly(isFilter(rule, severity) ? {} : { rule, severity })}
              >
                <code>{tags.slice(0, SHOWN_TAGS).join(' ') + (tags.length > SHOWN_TAGS ? ' …' : '')}</code>{' '}
                {ruleName(rule)}{' '}
                <span className="hint">
                  {t(
                    {
                      en: '{#findings}×, records: {#records}',
                      cs: '{#findings}×, {#records} {records|záznam|záznamy|záznamů}',
                    },
                    { findings, records },
                  )}
                </span>
              </button>
            </div>
            {fixable && (
              <button className="small" onClick={() => fixInFile(rule)}>
                {t({ en: 'Fix all…', cs: 'Opravit vše…' })}
              </button>
            )}
            <RuleMenu rule={rule} />
          </li>
        ))}
      </ul>
    </>
  );
}
