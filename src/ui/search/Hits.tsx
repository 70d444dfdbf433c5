import type { ReactElement } from 'react';
import { useEffect, useRef } from 'react';
import { lineText } from '../../formats/index.ts';
import { cellText, isUnimarc } from '../../record/index.ts';
import { minimalRecordChecklist } from '../../validate/index.ts';
import { SeverityCounts, countSeverities } from '../controls/Severity.tsx';
import { visible } from '../controls/visible.ts';
import { Fault } from '../dialogs/parts.tsx';
import { t } from '../translate.ts';
import type { Answer, Hit } from './searching.ts';
import { fetchMore } from './searching.ts';

export function Answers({ answers }: { readonly answers: readonly Answer[] }): ReactElement {
  return (
    <div className="answers" role="status">
      {answers.map((answer) => {
        const { catalogue, waiting, total, fetched, faults } = answer;
        const name = t(catalogue.name);
        return (
          <div key={catalogue.id}>
            {(waiting || total > 0 || faults.length === 0) && (
              <span>
                {name}:{' '}
                {t(
                  waiting
                    ? { en: 'searching…', cs: 'hledá se…' }
                    : {
                        en: '{#total} {total|record|records}',
                        cs: '{#total} {total|záznam|záznamy|záznamů}',
                      },
                  { total },
                )}{' '}
                {!waiting && fetched < total && (
                  <button type="button" className="link" onClick={() => void fetchMore(answer)}>
                    {t({ en: 'Show more', cs: 'Zobrazit další' })}
                  </button>
                )}
              </span>
            )}
            <Fault>
              {faults.length > 0 && `${name}: ${[...new Set(faults.map((fault) => t(fault)))].join(' ')}`}
            </Fault>
          </div>
        );
      })}
    </div>
  );
}

/** How much a record holds: its fields, and whether it has all that the union catalogue demands. */
function fullness({ record, inspection: { result, specification, resultSpecification } }: Hit): string {
  const checklist =
    resultSpecification.flavour === 'marc21-bib' ? minimalRecordChecklist(result, resultSpecification) : [];
  const missing = checklist.filter(({ state }) => state === 'missing').length;
  return [
    isUnimarc(specification.flavour) && 'UNIMARC',
    t(
      { en: '{#count} {count|field|fields}', cs: '{#count} {count|pole|pole|polí}' },
      { count: record.fields.length },
    ),
    missing > 0 &&
      t({ en: '{#missing} short of the minimum', cs: 'do minima chybí {#missing}' }, { missing }),
  ]
    .filter(Boolean)
    .join(' · ');
}

interface Props {
  readonly id: string;
  readonly hits: readonly Hit[];
  readonly active: number;
  choose(at: number): void;
  take(): void;
}

/** The records found, and beside them the one that is chosen. The search box keeps the focus. */
export function Hits({ id, hits, active, choose, take }: Props): ReactElement {
  const list = useRef<HTMLDivElement>(null);
  const shown = hits[active];
  useEffect(() => void list.current?.children[active]?.scrollIntoView({ block: 'nearest' }), [active]);
  return (
    <div className="hits">
      <div
        ref={list}
        id={id}
        role="listbox"
        tabIndex={-1}
        aria-label={t({ en: 'Records found', cs: 'Nalezené záznamy' })}
        onMouseDown={(event) => event.preventDefault()}
      >
        {hits.map((hit, at) => {
          const cell = (column: string): string =>
            visible(cellText(hit.record, hit.inspection.specification.flavour, column));
          return (
            <div
              key={at}
              id={`${id}-${at}`}
              role="option"
              aria-selected={at === active}
              onClick={() => choose(at)}
              onDoubleClick={take}
            >
              <strong>{cell('title')}</strong>
              <span>{[cell('author'), cell('year')].filter(Boolean).join(' · ')}</span>
              <span className="hint">
                {t(hit.source.name)} · {fullness(hit)}{' '}
                <SeverityCounts counts={countSeverities(hit.inspection.problems)} />
              </span>
            </div>
          );
        })}
      </div>
      <pre
        className="xml"
        role="group"
        tabIndex={0}
        aria-label={t({ en: 'The record found', cs: 'Nalezený záznam' })}
      >
        {shown && lineText(shown.record)}
      </pre>
    </div>
  );
}
