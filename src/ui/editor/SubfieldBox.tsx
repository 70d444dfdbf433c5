import type { ReactElement } from 'react';
import type { DataField, Subfield } from '../../record/index.ts';
import { isControlTag, overwrite } from '../../record/index.ts';
import { ownerOf } from '../../spec/index.ts';
import { afterTyping, withValue } from '../../formats/index.ts';
import { UNKNOWN_SUBFIELD } from '../names.ts';
import { t } from '../translate.ts';
import { CodedValue } from './values/CodedValue.tsx';
import { IndicatorSelect } from './values/CodeSelect.tsx';
import { openFieldMenu } from './FieldMenu.tsx';
import { ListedInput } from './values/ListedInput.tsx';
import { ValueInput } from './values/ValueInput.tsx';
import type { Row } from './row.ts';
import { commit, marking } from './row.ts';
import { commitTyped, meaningOf, sourceFor } from './values/value-sources.ts';

interface Props {
  readonly row: Row;
  readonly field: DataField;
  readonly subfield: Subfield;
  readonly at: number;
}

/** The indicators of an embedded field, which stand in its `$1` after the tag. */
function EmbeddedIndicators({ row, field, subfield: { value }, at }: Props): ReactElement | null {
  const tag = value.slice(0, 3);
  if (!/^\d{3}$/.test(tag) || isControlTag(tag)) return null;
  return (
    <span className="indicators">
      {([1, 2] as const).map((which) => (
        <IndicatorSelect
          key={which}
          tag={tag}
          which={which}
          definition={row.specification.fields.get(tag)}
          value={value.charAt(2 + which) || ' '}
          onChange={(code) => commit(row, withValue(field, at, overwrite(value.padEnd(5), 2 + which, code)))}
        />
      ))}
    </span>
  );
}

export function SubfieldBox(props: Props): ReactElement {
  const { row, field, subfield, at } = props;
  const { code, value } = subfield;
  const owner = ownerOf(row.specification, field, row.definition, at);
  const definition = owner.definition?.subfields?.get(code);
  const slot = { row, field, at, owner: owner.definition, definition };
  const name = definition ? t(definition.label) : owner.definition?.subfields ? t(UNKNOWN_SUBFIELD) : '';
  const onChange = (text: string): void => {
    const typed = afterTyping(field, at, text);
    if (typed.field.subfields[at]?.value === text) commit(row, typed.field, { typing: `${row.index}$${at}` });
    else commitTyped(row, typed, /\$\$.$/.test(text) ? undefined : 'start');
  };
  const common = { name: `subfield${at}`, label: `${field.tag} $${code} ${name}`.trim(), value, onChange };
  const place = { 'data-subfield': at, 'data-code': code };
  const codeButton = (
    <button
      type="button"
      className="code"
      tabIndex={-1}
      onClick={({ currentTarget }) => openFieldMenu(currentTarget)}
    >
      ${code}
    </button>
  );

  const source = sourceFor(slot);
  if (definition?.layout && !source) {
    return (
      <div className="subfield positional" {...place}>
        {codeButton}
        <CodedValue row={row} layout={definition.layout} subfield={at} {...common} />
      </div>
    );
  }
  const meaning = meaningOf(slot, value);
  const kind = definition?.embeds ? 'embedding' : owner.field === field ? '' : 'embedded';
  return (
    <div
      className={`box subfield ${kind}`}
      data-draft={subfield.draft}
      {...place}
      {...marking(row.marks, (location) => location.subfield === at)}
    >
      <span className="caption" title={name}>
        {codeButton}
        <span>{definition?.short ? t(definition.short) : name}</span>
      </span>
      {source ? <ListedInput source={source} {...common} /> : <ValueInput {...common} />}
      {definition?.embeds && <EmbeddedIndicators {...props} />}
      {meaning && <span className="meaning">{meaning}</span>}
    </div>
  );
}
