import type { KeyboardEvent, ReactElement } from 'react';
import { memo } from 'react';
import type { Label } from '../../../record/index.ts';
import { showBlanks } from '../../../record/index.ts';
import type { CodeSpec, FieldSpec } from '../../../spec/index.ts';
import { useHandler } from '../../controls/drawing/useHandler.ts';
import { t } from '../../translate.ts';

export const UNLISTED: Label = { en: 'not defined here', cs: 'zde nedefinováno' };
export const OBSOLETE: Label = { en: '{label} (obsolete)', cs: '{label} (zastaralé)' };
const plainCode = (code: string, label: Label): CodeSpec => ({ code, label, deprecated: false, aliases: [] });
const UNDEFINED = [plainCode(' ', { en: 'Undefined', cs: 'Nedefinován' })];
const ANY_INDICATOR = [...' 0123456789'].map((code) => plainCode(code, { en: '', cs: '' }));

/** The code that a key stands for. The digit row of a Czech keyboard gives letters unless shifted. */
export function typedCode({ key, code, ctrlKey, altKey, metaKey }: KeyboardEvent): string | undefined {
  if (key.length !== 1 || key === ' ' || metaKey || ctrlKey !== altKey) return undefined;
  if (key === '#') return ' ';
  return /^[a-z0-9|]$/i.test(key) ? key : /^Digit(\d)$/.exec(code)?.[1];
}

interface Props {
  readonly label: string;
  readonly codes: Iterable<CodeSpec>;
  readonly value: string;
  readonly className?: string;
  readonly tabIndex?: number;
  onChange(code: string): void;
}

/** A dropdown of codes with their meanings. A value that is not among them stays, and says so. */
export function CodeSelect({ label, codes, value, className = '', tabIndex, onChange }: Props): ReactElement {
  const padded = ({ code }: CodeSpec): string => code.padEnd(value.length);
  const listed = [...codes].filter((one) => !one.deprecated || padded(one) === value);
  const chosen = listed.find((one) => padded(one) === value);
  const text = (one: CodeSpec): string => (one.deprecated ? t(OBSOLETE, { label: one.label }) : t(one.label));
  return (
    <select
      className={`stop ${className}`}
      aria-label={label}
      title={`${label}: ${chosen ? text(chosen) : t(UNLISTED)}`}
      tabIndex={tabIndex}
      value={value}
      onChange={({ target }) => onChange(target.value)}
      onKeyDown={(event) => {
        const code = value.length === 1 ? typedCode(event) : undefined;
        if (code === undefined) return;
        event.preventDefault();
        onChange(code);
      }}
    >
      {(chosen ? listed : [plainCode(value, UNLISTED), ...listed]).map((one) => (
        <option key={one.code} value={padded(one)}>
          {`${showBlanks(padded(one))}\u2002${text(one)}`}
        </option>
      ))}
    </select>
  );
}

interface IndicatorProps extends Pick<Props, 'value' | 'onChange'> {
  readonly tag: string;
  readonly which: 1 | 2;
  readonly definition: FieldSpec | undefined;
}

const Indicator = memo(function Indicator({ tag, which, definition, ...rest }: IndicatorProps): ReactElement {
  const indicator = definition?.[`indicator${which}`];
  const unused = definition?.subfields !== undefined && !indicator;
  const name = t({ en: '{tag} indicator {which}', cs: '{tag} indikátor {which}' }, { tag, which });
  return (
    <CodeSelect
      className={unused ? 'indicator unused' : 'indicator'}
      label={indicator ? `${name} ${t(indicator.label)}` : name}
      codes={indicator?.list?.codes.values() ?? (unused ? UNDEFINED : ANY_INDICATOR)}
      tabIndex={unused && rest.value === ' ' ? -1 : undefined}
      {...rest}
    />
  );
});

export function IndicatorSelect({ onChange, ...rest }: IndicatorProps): ReactElement {
  return <Indicator {...rest} onChange={useHandler(onChange)} />;
}
