import type { ReactElement, ReactNode } from 'react';
import type { Choice, ComparedPart, ComparedRow } from '../../compare/index.ts';
import type { Field, Label } from '../../record/index.ts';
import { formatField, showBlanks } from '../../record/index.ts';
import { visible } from '../controls/visible.ts';
import { t } from '../translate.ts';

interface Props {
  readonly row: ComparedRow;
  /** What stands on the left once the choices are made. */
  readonly results: readonly Field[];
  readonly choices: ReadonlySet<Choice>;
  readonly onToggle: (choice: Choice) => void;
}

function partText({ place, indicator, code, start }: ComparedPart, value: string): ReactElement {
  if (indicator) return <code>{showBlanks(value)}</code>;
  if (start === undefined)
    return (
      <>
        <code className="code">${code}</code> {visible(value)}
      </>
    );
  return (
    <code>
      <sub>{place.slice(3).replace(/^\//, '')}</sub>
      {visible(showBlanks(value))}
    </code>
  );
}

function fieldText(field: Field): ReactElement {
  if (field.kind === 'control') return <code>{visible(formatField(field).slice(4))}</code>;
  return (
    <>
      <span className="part">
        <code>{showBlanks(field.ind1 + field.ind2)}</code>
      </span>
      {field.subfields.map(({ code, value }, at) => (
        <span key={at} className="part">
          {partText({ place: '', code }, value)}
        </span>
      ))}
    </>
  );
}

/** One row of the comparison. Differences are underlined, and what is taken has a tick. */
export function ComparedField({ row, results, choices, onToggle }: Props): ReactElement {
  const { tag, left, right, parts, same } = row;
  const toggle = (choice: Choice, name: string, content: ReactNode, title?: Label): ReactElement => (
    <button
      key={choice}
      type="button"
      tabIndex={-1}
      aria-label={name}
      title={title && t(title)}
      aria-pressed={choices.has(choice)}
      onClick={() => onToggle(choice)}
    >
      {content}
    </button>
  );
  const whole = (choice: Choice | undefined, verb: Label): ReactNode =>
    choice && right && toggle(choice, `${right.tag} ${t(verb)}: ${formatField(right).slice(4)}`, t(verb));
  const side = (field: Field, which: 'left' | 'right'): ReactNode => {
    if (same && parts.every(({ start }) => start === undefined)) return fieldText(field);
    if (parts.length === 0) return left && right ? <mark>{fieldText(field)}</mark> : fieldText(field);
    return parts.map((part, at) => {
      const value = part[which];
      if (value === undefined) return null;
      const text = partText(part, value);
      if (which === 'right' && part.choice)
        return toggle(part.choice, `${part.place} ${value}`, <mark>{text}</mark>, part.label);
      return (
        <span key={at} className="part" title={part.label && t(part.label)}>
          {part.left === part.right ? text : <mark>{text}</mark>}
        </span>
      );
    });
  };
  return (
    <tr className={same ? 'same' : undefined}>
      <th scope="row">
        <code>
          {tag} {same ? '=' : !left ? '+' : right ? '≠' : ''}
        </code>
      </th>
      <td>
        {results.map((field, at) => (
          <div key={at}>{field === left ? side(field, 'left') : <ins>{fieldText(field)}</ins>}</div>
        ))}
      </td>
      <td>
        {whole(row.replace, { en: 'Replace', cs: 'Nahradit' })}
        {whole(row.add, { en: 'Add', cs: 'Přidat' })}
        {row.isProtected && <small>{t({ en: 'protected', cs: 'chráněno' })}</small>}
      </td>
      <td>
        {right && right.tag !== tag && (
          <mark>
            <code>{right.tag} </code>
          </mark>
        )}
        {right && side(right, 'right')}
      </td>
    </tr>
  );
}
