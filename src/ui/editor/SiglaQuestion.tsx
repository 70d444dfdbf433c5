import type { FormEvent, ReactElement } from 'react';
import { useState } from 'react';
import { intendedSigla } from '../../validate/index.ts';
import { returnToRecord } from '../commands/work.ts';
import { Icon } from '../controls/Icon.tsx';
import { t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';

function answer(sigla?: string): void {
  void workspace.answerSigla(sigla);
  returnToRecord();
}

/** Stands above the first new record, and leaves the focus where it is. */
export function SiglaQuestion(): ReactElement | null {
  const asked = useWorkspace(
    ({ asksSigla, current, settings }) => current && asksSigla === current.id && !settings.sigla,
  );
  const [text, setText] = useState('');
  const [refused, setRefused] = useState(false);
  if (!asked) return null;
  const onSubmit = (event: FormEvent): void => {
    event.preventDefault();
    const sigla = intendedSigla(text);
    if (sigla) answer(sigla);
    else setRefused(true);
  };
  return (
    <form className="banner notice question" onSubmit={onSubmit}>
      <Icon name="notice" />
      <label className="inline">
        {t({ en: 'Sigla for your new records', cs: 'Sigla pro vaše nové záznamy' })}
        <input
          size={8}
          data-own-undo
          aria-invalid={refused}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      </label>
      <button className="link">{t({ en: 'Set the sigla', cs: 'Nastavit siglu' })}</button>
      <button type="button" className="link" onClick={() => answer()}>
        {t({ en: 'No, thanks', cs: 'Ne, děkuji' })}
      </button>
      {refused && (
        <span role="alert">
          {t({
            en: 'A sigla has three letters and three digits, such as ABA001. Another kind of code can be given in Settings.',
            cs: 'Sigla má tři písmena a tři číslice, např. ABA001. Jiný kód lze zadat v Nastavení.',
          })}
        </span>
      )}
    </form>
  );
}
