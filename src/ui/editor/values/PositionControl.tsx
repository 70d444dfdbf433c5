import type { ReactElement } from 'react';
import { useState } from 'react';
import { overwrite, readBlanks, showBlanks } from '../../../record/index.ts';
import type { CodeSpec, PositionSpec } from '../../../spec/index.ts';
import { codeAt } from '../../../spec/index.ts';
import { matching } from '../../controls/options.ts';
import { useCompletions } from '../../controls/useCompletions.tsx';
import { t } from '../../translate.ts';
import { CodeSelect, OBSOLETE, UNLISTED } from './CodeSelect.tsx';
import { asksForList } from './ListedInput.tsx';

/** A longer list is searched rather than scrolled. */
const DROPDOWN_CODES = 64;

interface Props {
  readonly position: PositionSpec;
  readonly label: string;
  /** As many characters as the position is wide. */
  readonly text: string;
  onChange(text: string): void;
}

/** Takes a code as it is typed. Anything longer than the position is a search by name. */
function PositionInput({ position, label, text, onChange }: Props): ReactElement {
  const [typing, setTyping] = useState<{ text: string; wrote: string; before: string }>();
  const [query, setQuery] = useState<string>();
  // An undo or a fix overtakes what was being typed.
  const typed = typing?.wrote === text ? typing : undefined;
  const { list: codes } = position;
  // A date has a few codes too, but is typed rather than looked up.
  const searchable = !!codes && (!position.pattern || codes.codes.size > DROPDOWN_CODES);
  const finish = (): void => {
    setTyping(undefined);
    setQuery(undefined);
  };
  const { inputProps, list } = useCompletions({
    options:
      codes && query !== undefined
        ? matching(codes.codes.values(), query, ({ code }) => code)
            .filter(({ deprecated }) => !deprecated)
            .map(({ code, label: name }) => ({
              code: showBlanks(code),
              label: t(name),
              choose: () => onChange(code.padEnd(text.length)),
            }))
        : undefined,
    query: query ?? '',
    preselect: !!query,
    close: finish,
  });
  const [shown, meaning] = [typed?.text ?? showBlanks(text), codeAt(position, text)];
  return (
    <>
      <span className="sizer" data-value={shown.padEnd(text.length)}>
        <input
          {...(codes && inputProps)}
          className="stop whole"
          size={1}
          spellCheck={false}
          aria-label={label}
          maxLength={searchable ? undefined : text.length}
          value={shown}
          onFocus={({ target }) => target.select()}
          onClick={() => searchable && setQuery('')}
          onBlur={finish}
          onKeyDown={(event) => (asksForList(event) ? setQuery('') : inputProps.onKeyDown?.(event))}
          onChange={({ target: { value } }) => {
            const before = typed?.before ?? text;
            const wrote = value.length > text.length ? before : readBlanks(value).padEnd(text.length);
            setTyping({ text: value, wrote, before });
            if (searchable) setQuery(value.replace(/#+$/, ''));
            if (wrote !== text) onChange(wrote);
          }}
        />
        {list}
      </span>
      {meaning && text.trim() && shown.length <= text.length && (
        <span className="meaning">{t(meaning.short ?? meaning.label)}</span>
      )}
    </>
  );
}

function chosenName(code: CodeSpec | undefined): string {
  const label = code?.short ?? code?.label ?? UNLISTED;
  return code?.deprecated ? t(OBSOLETE, { label }) : t(label);
}

/** A dropdown for each code that the position holds; an input for dates and for long lists. */
export function PositionControl(props: Props): ReactElement {
  const { position, label, text, onChange } = props;
  const { list, unit, pattern, binding } = position;
  const several = unit < text.length;
  const isOpen = unit > 1 && (pattern !== undefined || binding !== 'closed');
  if (!list || (!several && (isOpen || list.codes.size > DROPDOWN_CODES)))
    return <PositionInput {...props} />;
  const codes = [...list.codes.values()].filter(({ code }) => code.length <= unit);
  const starts = Array.from({ length: Math.floor(text.length / unit) }, (_, at) => at * unit);
  return (
    <span className={several ? 'selects several' : 'selects'}>
      {starts.map((start, at) => {
        const value = text.slice(start, start + unit);
        const chosen = codes.find(({ code }) => code.padEnd(unit) === value);
        const vacant = at > 0 && !/[^ |]/.test(value);
        // A select cannot wrap its text, so it lies unseen over a copy that can.
        return (
          <span key={start} className={vacant ? 'choice vacant' : 'choice'}>
            <span className="chosen" aria-hidden>
              <code>{showBlanks(value)}</code>
              {!vacant && ` ${chosenName(chosen)}`}
            </span>
            <CodeSelect
              label={several ? `${label} (${at + 1})` : label}
              codes={codes}
              value={value}
              onChange={(code) => onChange(overwrite(text, start, code))}
            />
          </span>
        );
      })}
    </span>
  );
}
