import type { ReactElement } from 'react';
import type { DataField } from '../../record/index.ts';
import { addableSubfields, ownerOf } from '../../spec/index.ts';
import { typedSubfield, withSubfields } from '../../formats/index.ts';
import { useCompletions } from '../controls/useCompletions.tsx';
import type { Chooser } from '../screen.ts';
import { setScreen } from '../screen.ts';
import { t } from '../translate.ts';
import { workspace } from '../workspace.ts';
import { typedCode } from './values/CodeSelect.tsx';
import type { Row } from './row.ts';
import { commitTyped } from './values/value-sources.ts';

interface Props {
  readonly row: Row;
  readonly field: DataField;
  readonly chooser: Chooser;
}

/** Lists the subfields that may still be added. Typing a code takes it at once, listed or not. */
export function SubfieldChooser({ row, field, chooser: { at, replace } }: Props): ReactElement {
  const dismiss = (): void => setScreen({ chooser: undefined });
  const take = (code: string): void => {
    dismiss();
    if (!replace) return commitTyped(row, withSubfields(field, at, [typedSubfield(code, '')]));
    const subfields = field.subfields.map((old, index) => (index === at ? { ...old, code } : old));
    commitTyped(row, { field: { ...field, subfields }, subfield: at });
  };
  // Asked about a subfield put at that place, since after a `$1` the embedded field decides.
  const probe = { ...field, subfields: field.subfields.toSpliced(at, 0, typedSubfield('a', '')) };
  const owner = ownerOf(row.specification, probe, row.definition, at);
  const present = { ...field, subfields: owner.field.subfields.filter((one) => one !== probe.subfields[at]) };
  const opener = owner.field === probe ? undefined : row.definition?.subfields?.get('1');
  const addable = [
    ...(owner.definition ? addableSubfields(owner.definition, present) : []),
    ...(opener ? [opener] : []),
  ];
  const { inputProps, list } = useCompletions({
    options: addable.map(({ code, label }) => ({
      code: `$${code}`,
      label: t(label),
      choose: () => take(code),
    })),
    query: '',
    close() {
      dismiss();
      workspace.goTo({ tag: field.tag, field: row.index, subfield: replace ? at : Math.max(at - 1, 0) });
    },
  });
  const label = t({ en: 'Subfield code', cs: 'Kód podpole' });
  return (
    <div className="box chooser">
      <span className="caption">{label}</span>
      <input
        {...inputProps}
        autoFocus
        aria-label={label}
        placeholder="a–z, 0–9"
        value=""
        onBlur={dismiss}
        onChange={({ target }) => /^[a-z0-9]$/i.test(target.value) && take(target.value.toLowerCase())}
        onKeyDown={(event) => {
          const code = event.key === '$' ? undefined : typedCode(event)?.toLowerCase();
          if (!code || !/[a-z0-9]/.test(code)) return inputProps.onKeyDown?.(event);
          event.preventDefault();
          take(code);
        }}
      />
      {list}
    </div>
  );
}
