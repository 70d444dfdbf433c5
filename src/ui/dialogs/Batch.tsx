import type { ReactElement } from 'react';
import { useMemo } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import type { Label } from '../../record/index.ts';
import type { BatchInput } from '../../batch/index.ts';
import { batchChange } from '../../batch/index.ts';
import { count, t } from '../translate.ts';
import { getState } from '../workspace.ts';
import type { Request } from './Plan.tsx';
import { Plan } from './Plan.tsx';
import { Fault, Labelled } from './parts.tsx';

type Input = Exclude<keyof BatchInput, 'type'>;

const INPUTS: Readonly<
  Record<Input, readonly [label: Label, size: 'short' | 'long' | 'tick', example?: string]>
> = {
  tag: [{ en: 'Tag', cs: 'Tag' }, 'short', '6XX'],
  code: [{ en: 'Subfield', cs: 'Podpole' }, 'short'],
  containing: [{ en: 'Only fields containing', cs: 'Jen pole obsahující' }, 'long'],
  line: [{ en: 'Field', cs: 'Pole' }, 'long', '910 ## $aABA001'],
  toTag: [{ en: 'New tag', cs: 'Nový tag' }, 'short'],
  toCode: [{ en: 'New code', cs: 'Nový kód' }, 'short'],
  value: [{ en: 'Value', cs: 'Hodnota' }, 'long'],
  start: [{ en: 'Position', cs: 'Pozice' }, 'short'],
  find: [{ en: 'Find', cs: 'Najít' }, 'long'],
  replacement: [{ en: 'Replace with', cs: 'Nahradit textem' }, 'long'],
  regex: [{ en: 'Regular expression', cs: 'Regulární výraz' }, 'tick'],
  matchCase: [{ en: 'Match case', cs: 'Rozlišovat velikost písmen' }, 'tick'],
};

const CHANGES: Readonly<Record<BatchInput['type'], readonly [label: Label, inputs: readonly Input[]]>> = {
  replace: [
    { en: 'Find and replace', cs: 'Najít a nahradit' },
    ['tag', 'code', 'find', 'replacement', 'regex', 'matchCase'],
  ],
  addField: [{ en: 'Add a field', cs: 'Přidat pole' }, ['line']],
  deleteField: [{ en: 'Delete a field', cs: 'Odstranit pole' }, ['tag', 'containing']],
  retagField: [{ en: 'Retag a field', cs: 'Změnit tag pole' }, ['tag', 'toTag', 'containing']],
  addSubfield: [{ en: 'Add a subfield', cs: 'Přidat podpole' }, ['tag', 'code', 'value', 'containing']],
  deleteSubfield: [{ en: 'Delete a subfield', cs: 'Odstranit podpole' }, ['tag', 'code', 'containing']],
  recodeSubfield: [
    { en: 'Change a subfield’s code', cs: 'Změnit kód podpole' },
    ['tag', 'code', 'toCode', 'containing'],
  ],
  setPosition: [
    { en: 'Set a coded position', cs: 'Nastavit kódovanou pozici' },
    ['tag', 'code', 'start', 'value'],
  ],
};

const BLANK = Object.fromEntries(
  Object.entries(INPUTS).map(([name, [, size]]) => [name, size === 'tick' ? false : '']),
);

export function Batch(): ReactElement {
  const { selection, overview } = getState();
  const { register, control } = useForm<BatchInput & { scope: 'selection' | 'listed' }>({
    defaultValues: { ...BLANK, type: 'replace', scope: selection.size > 0 ? 'selection' : 'listed' },
  });
  const values = useWatch({ control }) as BatchInput & { scope: string };
  const [, inputs] = CHANGES[values.type];
  // What was typed for another kind of change is out of sight, and must not count.
  const typed = JSON.stringify({
    ...BLANK,
    type: values.type,
    ...Object.fromEntries(inputs.map((name) => [name, values[name]])),
  });
  const change = useMemo(() => batchChange(JSON.parse(typed) as BatchInput), [typed]);
  const request = useMemo(
    (): Request | undefined =>
      change && 'type' in change
        ? { scope: values.scope === 'selection' ? [...selection] : 'listed', operation: change }
        : undefined,
    [change, values.scope, selection],
  );

  return (
    <form className="stack" onSubmit={(event) => event.preventDefault()}>
      <div className="inputs">
        <Labelled label={{ en: 'Change', cs: 'Změna' }}>
          <select autoFocus {...register('type')}>
            {Object.entries(CHANGES).map(([type, [label]]) => (
              <option key={type} value={type}>
                {t(label)}
              </option>
            ))}
          </select>
        </Labelled>
        <Labelled label={{ en: 'In', cs: 'Rozsah' }}>
          <select {...register('scope')}>
            <option value="listed">
              {t(
                { en: 'The listed records ({count})', cs: 'Zobrazené záznamy ({count})' },
                { count: count(overview.listed) },
              )}
            </option>
            <option value="selection" disabled={selection.size === 0}>
              {t(
                { en: 'The selected records ({count})', cs: 'Vybrané záznamy ({count})' },
                { count: count(selection.size) },
              )}
            </option>
          </select>
        </Labelled>
      </div>
      <div className="inputs">
        {inputs.map((name) => {
          const [label, size, example] = INPUTS[name];
          return (
            <Labelled key={name} label={label}>
              <input
                className={size}
                type={size === 'tick' ? 'checkbox' : 'text'}
                placeholder={example}
                spellCheck={false}
                autoComplete="off"
                {...register(name)}
              />
            </Labelled>
          );
        })}
      </div>
      <Fault>{change && 'template' in change && t(change)}</Fault>
      <Plan request={request} />
    </form>
  );
}
