import type { ReactElement } from 'react';
import { useCallback, useState } from 'react';
import type { Row, Target } from '../../formats/index.ts';
import { columnLetters, loadTableReading } from '../../formats/index.ts';
import type { TablePlan } from '../../inspect/index.ts';
import { t } from '../translate.ts';
import { useAnswer } from './useAnswer.ts';

const OTHER = 'other';

interface TargetProps {
  readonly name: string;
  readonly path: string;
  readonly targets: readonly Target[];
  isPath(text: string): boolean;
  onChange(path: string): void;
}

/** A usual field from the list, or any path typed beside it. A path that is not finished blocks the form. */
function TargetChoice({ name, path, targets, isPath, onChange }: TargetProps): ReactElement {
  const [typed, setTyped] = useState<string>();
  const isOther = typed !== undefined || (path !== '' && !targets.some((target) => target.path === path));
  const hint = t({
    en: 'Write a field such as 500$a or 008/35-37.',
    cs: 'Zapište pole, např. 500$a nebo 008/35-37.',
  });
  return (
    <span className="target">
      <select
        aria-label={name}
        value={isOther ? OTHER : path}
        onChange={({ target: { value } }) => {
          setTyped(value === OTHER ? '' : undefined);
          onChange(value === OTHER ? '' : value);
        }}
      >
        <option value="">{t({ en: '– do not read –', cs: '– nenačítat –' })}</option>
        {targets.map((target) => (
          <option key={target.path} value={target.path}>
            {t(target.label)} ({target.path.replace('+', '')})
          </option>
        ))}
        <option value={OTHER}>{t({ en: 'Another field', cs: 'Jiné pole' })}</option>
      </select>
      {isOther && (
        <input
          required
          aria-label={`${name}: ${hint}`}
          aria-invalid={!!typed && !path}
          placeholder="500$a"
          spellCheck={false}
          value={typed ?? path}
          onChange={({ target }) => {
            setTyped(target.value);
            target.setCustomValidity(isPath(target.value) ? '' : hint);
            onChange(isPath(target.value) ? target.value.replaceAll(' ', '') : '');
          }}
        />
      )}
    </span>
  );
}

interface Props {
  readonly top: readonly Row[];
  readonly plan: TablePlan;
  onChange(paths: readonly string[]): void;
}

/** Each column that has anything in it, with a sample and the field that it is read into. */
export function ColumnTargets({ top, plan: { mapping, template }, onChange }: Props): ReactElement {
  const reading = useAnswer(useCallback(() => loadTableReading(), []));
  const header = top.find(({ number }) => number === mapping.headerRow)?.cells ?? [];
  const rows = top.filter(({ number }) => number > mapping.headerRow);
  const columns = mapping.paths.map((path, at) => ({
    at,
    path,
    name:
      header[at]?.trim() ||
      t({ en: 'Column {letter}', cs: 'Sloupec {letter}' }, { letter: columnLetters(at) }),
    sample: rows.map(({ cells }) => cells[at]?.trim()).find(Boolean),
  }));
  return (
    <div className="table-box">
      <table className="column-list">
        <thead>
          <tr>
            <th scope="col">{t({ en: 'Column', cs: 'Sloupec' })}</th>
            <th scope="col">{t({ en: 'Example', cs: 'Ukázka' })}</th>
            <th scope="col">{t({ en: 'Read into', cs: 'Načíst do pole' })}</th>
          </tr>
        </thead>
        <tbody>
          {reading &&
            columns
              .filter(({ at, sample }) => sample ?? header[at]?.trim())
              .map(({ at, path, name, sample }) => (
                <tr key={at}>
                  <th scope="row" title={name}>
                    {name}
                  </th>
                  <td className="hint" title={sample}>
                    {sample}
                  </td>
                  <td>
                    <TargetChoice
                      name={name}
                      path={path}
                      targets={reading.targetsFor(template.flavour)}
                      isPath={(text) => reading.parseTarget(text) !== undefined}
                      onChange={(chosen) => onChange(mapping.paths.with(at, chosen))}
                    />
                  </td>
                </tr>
              ))}
        </tbody>
      </table>
    </div>
  );
}
