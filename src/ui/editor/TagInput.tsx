import type { ReactElement } from 'react';
import { useState } from 'react';
import { isControlTag, isSystemTag } from '../../record/index.ts';
import { t } from '../translate.ts';
import type { Row } from './row.ts';
import { commit } from './row.ts';

/** Retags the field once three characters stand in it. A control field cannot become a data field. */
export function TagInput({ row }: { readonly row: Row }): ReactElement {
  const { field } = row;
  const [typed, setTyped] = useState<string>();
  const fits = (tag: string): boolean =>
    /^[0-9A-Z]{3}$/.test(tag) && (isSystemTag(tag) || isControlTag(tag) === (field.kind === 'control'));
  return (
    <input
      className="tag stop whole"
      tabIndex={-1}
      maxLength={3}
      spellCheck={false}
      aria-label={t({ en: 'Tag', cs: 'Tag' })}
      aria-invalid={typed?.length === 3}
      value={typed ?? field.tag}
      onFocus={({ target }) => target.select()}
      onBlur={() => setTyped(undefined)}
      onChange={({ target }) => {
        const tag = target.value.toUpperCase();
        setTyped(fits(tag) ? undefined : tag);
        if (fits(tag) && tag !== field.tag) commit(row, { ...field, tag });
      }}
    />
  );
}
