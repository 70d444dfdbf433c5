import type { ReactElement } from 'react';
import { memo, useState } from 'react';
import { isControlTag, isSystemTag } from '../../../record/index.ts';
import { useHandler } from '../../controls/drawing/useHandler.ts';
import { t } from '../../translate.ts';
import type { Row } from '../row.ts';
import { commit } from '../row.ts';

interface Props extends Pick<Row['field'], 'tag' | 'kind'> {
  onChange(tag: string): void;
}

const Tag = memo(function Tag({ onChange, ...field }: Props): ReactElement {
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
        if (fits(tag) && tag !== field.tag) onChange(tag);
      }}
    />
  );
});

/** Retags the field once three characters stand in it. A control field cannot become a data field. */
export function TagInput({ row }: { readonly row: Row }): ReactElement {
  const { field } = row;
  const retag = useHandler((tag: string) => commit(row, { ...field, tag }));
  return <Tag tag={field.tag} kind={field.kind} onChange={retag} />;
}
