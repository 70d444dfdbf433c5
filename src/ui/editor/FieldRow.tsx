import type { MouseEvent, ReactElement } from 'react';
import { Fragment, memo } from 'react';
import { FormProvider, useForm } from 'react-hook-form';
import type { ControlField, DataField } from '../../record/index.ts';
import { IconButton } from '../controls/Icon.tsx';
import { SeverityIcon } from '../controls/Severity.tsx';
import { placed } from '../controls/drawing/useWindow.ts';
import { unknownFieldName } from '../names.ts';
import type { Chooser } from '../screen.ts';
import { setScreen } from '../screen.ts';
import { t } from '../translate.ts';
import { CodedValue } from './values/CodedValue.tsx';
import { IndicatorSelect } from './values/CodeSelect.tsx';
import { openFieldMenu } from './FieldMenu.tsx';
import { FieldOffers } from './FieldOffers.tsx';
import { SubfieldBox } from './SubfieldBox.tsx';
import { SubfieldChooser } from './SubfieldChooser.tsx';
import { TagInput } from './values/TagInput.tsx';
import { ValueInput } from './values/ValueInput.tsx';
import { firstValueStop, focusStop, stopsIn } from './places.ts';
import type { Row } from './row.ts';
import { commit, marking, sameRow } from './row.ts';

interface Props<Kind> {
  readonly row: Row;
  readonly field: Kind;
}

function ControlValue({ row, field, name }: Props<ControlField> & { readonly name: string }): ReactElement {
  const change = (value: string): void =>
    commit(row, { kind: 'control', tag: field.tag, value }, { typing: `${row.index}` });
  const common = { name: 'value', label: `${field.tag} ${name}`, value: field.value, onChange: change };
  return (
    <div className="values">
      {row.definition?.layout || row.definition?.types.length ? (
        <CodedValue row={row} layout={row.layout} {...common} />
      ) : (
        <div className="box plain" {...marking(row.marks, () => true)}>
          <ValueInput {...common} />
        </div>
      )}
      {row.cursor && <FieldOffers />}
    </div>
  );
}

const AddButton = memo(function AddButton({
  tag,
  ...chooser
}: Chooser & { readonly tag: string }): ReactElement {
  return (
    <IconButton
      icon="plus"
      tabIndex={-1}
      label={t({ en: 'Add subfield to {tag}', cs: 'Přidat podpole do {tag}' }, { tag })}
      onClick={() => setScreen({ chooser })}
    />
  );
});

const MenuButton = memo(function MenuButton({ tag }: { readonly tag: string }): ReactElement {
  return (
    <IconButton
      icon="more"
      tabIndex={-1}
      label={t({ en: 'Actions for {tag}', cs: 'Akce pro {tag}' }, { tag })}
      onClick={openFieldMenu}
    />
  );
});

function DataValue({ row, field }: Props<DataField>): ReactElement {
  const { definition, chooser, index = 0, marks } = row;
  const chooserAt = (at: number): ReactElement | false =>
    chooser?.at === at && <SubfieldChooser row={row} field={field} chooser={chooser} />;
  return (
    <>
      <div className="indicators">
        {([1, 2] as const).map((which) => (
          <span
            key={which}
            data-indicator={which}
            {...marking(marks, ({ indicator }) => indicator === which)}
          >
            <IndicatorSelect
              tag={field.tag}
              which={which}
              definition={definition}
              value={field[`ind${which}`]}
              onChange={(code) => commit(row, { ...field, [`ind${which}`]: code })}
            />
          </span>
        ))}
      </div>
      {/* With each key, a browser's autofill reads all the controls of the form, or of a page that has none. */}
      <form className="values" autoComplete="off" onSubmit={(event) => event.preventDefault()}>
        {field.subfields.map((subfield, at) => (
          <Fragment key={at}>
            {chooserAt(at)}
            {at > 0 && definition?.subfields?.get(subfield.code)?.embeds && <span className="break" />}
            <SubfieldBox row={row} field={field} subfield={subfield} at={at} />
          </Fragment>
        ))}
        {chooserAt(field.subfields.length)}
        {row.cursor && <FieldOffers />}
      </form>
      <AddButton tag={field.tag} field={index} at={field.subfields.length} />
    </>
  );
}

/** A click on a caption or beside the values goes to the nearest control. */
function onMouseDown(event: MouseEvent<HTMLElement>): void {
  const { target, currentTarget: row } = event;
  if (!(target instanceof Element) || target.closest('input, textarea, select, button, .completions')) return;
  event.preventDefault();
  const last = target.matches('.values') ? stopsIn(target).at(-1) : undefined;
  focusStop(stopsIn(target.closest('.box'))[0] ?? last ?? firstValueStop(row));
}

export const FieldRow = memo(function FieldRow(row: Row): ReactElement {
  const { field, index, definition, marks } = row;
  const form = useForm();
  const name = t(definition?.label ?? unknownFieldName(field.tag, row.specification));
  const severity = marking(marks, () => true)['data-severity'];
  return (
    <FormProvider {...form}>
      <div
        {...placed((index ?? -1) + 1, row)}
        className={`row ${field.kind}`}
        role="group"
        aria-label={`${field.tag} ${name}`}
        data-tag={field.tag}
        data-field={index}
        data-current={row.cursor && true}
        data-marked={row.marked || undefined}
        data-traced={marking(marks, () => true)['data-traced']}
        onMouseDown={onMouseDown}
      >
        <span className="gutter">{severity && <SeverityIcon severity={severity} />}</span>
        {index === undefined ? <span className="tag">{field.tag}</span> : <TagInput row={row} />}
        <span className="name" title={name}>
          {definition?.short ? t(definition.short) : name}
        </span>
        {field.kind === 'control' ? (
          <ControlValue row={row} field={field} name={name} />
        ) : (
          <DataValue row={row} field={field} />
        )}
        {index !== undefined && <MenuButton tag={field.tag} />}
      </div>
    </FormProvider>
  );
}, sameRow);
