import type { ReactElement } from 'react';
import { formatLocation } from '../../record/index.ts';
import { minimalRecordChecklist } from '../../validate/index.ts';
import { Icon } from '../controls/Icon.tsx';
import { t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';

const STATES = {
  missing: { icon: 'error', label: { en: 'missing', cs: 'chybí' } },
  'if-applicable': { icon: 'notice', label: { en: 'if it applies', cs: 'je-li to relevantní' } },
  met: { icon: 'check', label: { en: 'present', cs: 'vyplněno' } },
} as const;

/** The union catalogue's minimal record, with what is missing on top. */
export function Checklist(): ReactElement | undefined {
  const inspection = useWorkspace((state) => state.current?.inspection);
  if (!inspection) return undefined;
  const order = Object.keys(STATES);
  const items = minimalRecordChecklist(inspection.result, inspection.resultSpecification).toSorted(
    (a, b) => order.indexOf(a.state) - order.indexOf(b.state),
  );
  return (
    <ul aria-label={t({ en: 'Minimal record', cs: 'Minimální záznam' })}>
      {items.map(({ location, label, state }) => (
        <li key={formatLocation(location) + label.en} className="problem">
          <Icon name={STATES[state].icon} />
          <div>
            <button
              className="text"
              onClick={() =>
                inspection
                  .sourcesOf(location)
                  .slice(0, 1)
                  .forEach((source) => workspace.goTo(source))
              }
            >
              <code>{formatLocation(location)}</code> {t(label)}{' '}
              <span className="hint">{t(STATES[state].label)}</span>
            </button>
          </div>
        </li>
      ))}
    </ul>
  );
}
