import type { ReactElement, ReactNode } from 'react';
import type { Label } from '../../record/index.ts';
import { SeverityIcon } from '../controls/Severity.tsx';
import { CANCEL } from '../names.ts';
import { closeDialog } from '../screen.ts';
import { t } from '../translate.ts';

export const SIGLA: Label = { en: 'Library’s sigla', cs: 'Sigla knihovny' };
export const SIGLA_EXAMPLE: Label = { en: 'such as ABA001', cs: 'např. ABA001' };
export const CATALOGUER: Label = { en: 'Cataloguer’s id', cs: 'Zkratka katalogizátora' };

export function Labelled({
  label,
  children,
}: {
  readonly label: Label;
  readonly children: ReactNode;
}): ReactElement {
  return (
    <label className="labelled">
      <span>{t(label)}</span>
      {children}
    </label>
  );
}

export function Fault({ children }: { readonly children: ReactNode }): ReactElement | null {
  if (!children) return null;
  return (
    <p className="fault" role="alert">
      <SeverityIcon severity="error" /> {children}
    </p>
  );
}

/** A dialog's last line: Cancel, then its own buttons. */
export function Buttons({ children }: { readonly children: ReactNode }): ReactElement {
  return (
    <p className="buttons">
      <button type="button" onClick={closeDialog}>
        {t(CANCEL)}
      </button>
      {children}
    </p>
  );
}

/** Closes the dialog, then acts. */
export function finishing<Values>(act: (values: Values) => unknown): (values: Values) => void {
  return (values) => {
    closeDialog();
    void act(values);
  };
}
