import type { ReactElement } from 'react';
import { memo, useEffect, useRef, useState } from 'react';
import { LEADER_TAG } from '../../record/index.ts';
import type { Specification } from '../../spec/index.ts';
import { newField } from '../../formats/index.ts';
import { currentRecord } from '../commands/cursor.ts';
import { insertFields } from '../commands/fields.ts';
import { returnToRecord } from '../commands/work.ts';
import { Icon } from '../controls/Icon.tsx';
import type { Option } from '../controls/options.ts';
import { matching } from '../controls/options.ts';
import { useCompletions } from '../controls/useCompletions.tsx';
import { unknownFieldName } from '../names.ts';
import { t } from '../translate.ts';
import { getState, useWorkspace, workspace } from '../workspace.ts';
import { asksForList } from './values/ListedInput.tsx';
import { grant } from './places.ts';

function optionFor(tag: string, specification: Specification): Option {
  const definition = specification.fields.get(tag);
  const taken =
    definition?.repeatable === false
      ? (currentRecord()?.fields.findIndex((field) => field.tag === tag) ?? -1)
      : -1;
  return {
    code: tag,
    label: t(definition?.label ?? unknownFieldName(tag, specification)),
    detail:
      taken >= 0
        ? t({ en: 'already there: go to it', cs: 'už v záznamu je: přejít' })
        : definition?.deprecated
          ? t({ en: 'obsolete', cs: 'zastaralé' })
          : undefined,
    choose: () =>
      taken >= 0
        ? workspace.goTo({ tag, field: taken })
        : insertFields([newField(tag, definition)], getState().cursor?.field ?? -1),
  };
}

function fieldOptions(specification: Specification, query: string): Option[] {
  const { fields } = specification;
  const typed = query.trim().toUpperCase();
  const defined = matching(fields.values(), query, ({ tag }) => tag)
    .filter(({ tag, deprecated }) => tag !== LEADER_TAG && (!deprecated || tag === typed))
    .map(({ tag }) => optionFor(tag, specification));
  if (!/^[0-9A-Z]{3}$/.test(typed) || fields.has(typed)) return defined;
  const own = optionFor(typed, specification);
  return /\d/.test(typed) ? [own, ...defined] : [...defined, own];
}

/** Adds a field by its tag or its name. A problem about a missing field leads here, with the tag filled in. */
export const AddField = memo(function AddField({
  specification,
}: {
  readonly specification: Specification;
}): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [query, setQuery] = useState<string>();
  const request = useWorkspace((state) => state.focusRequest);
  useEffect(() => {
    if (!grant(request)) return;
    input.current?.focus();
    setQuery(request.location.tag.replace(/X+$/, ''));
  }, [request]);
  const { inputProps, list } = useCompletions({
    options: query === undefined ? undefined : fieldOptions(specification, query),
    query: query ?? '',
    close() {
      setQuery(undefined);
      returnToRecord();
    },
  });
  const label = t({ en: 'Add field (tag or name)', cs: 'Přidat pole (tag nebo název)' });
  return (
    <div className="add-field">
      <Icon name="plus" />
      <input
        {...inputProps}
        ref={input}
        aria-label={label}
        placeholder={label}
        spellCheck={false}
        value={query ?? ''}
        onChange={({ target }) => setQuery(target.value)}
        onClick={() => setQuery(query ?? '')}
        onBlur={() => setQuery(undefined)}
        onKeyDown={(event) => {
          if (asksForList(event) || (query === undefined && event.key === 'ArrowDown')) setQuery(query ?? '');
          else if (query === undefined && ['Escape', 'ArrowUp'].includes(event.key)) returnToRecord();
          else inputProps.onKeyDown?.(event);
        }}
      />
      {list}
      <span className="hint">
        <kbd>Enter</kbd> {t({ en: 'field', cs: 'pole' })} <kbd>F7</kbd> {t({ en: 'subfield', cs: 'podpole' })}{' '}
        <kbd>F8</kbd> {t({ en: 'problem', cs: 'problém' })}
      </span>
    </div>
  );
});
