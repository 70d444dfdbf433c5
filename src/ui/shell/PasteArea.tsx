import type { ClipboardEvent, ReactElement } from 'react';
import { useEffect, useId } from 'react';
import { useForm } from 'react-hook-form';
import { clipboardText, filesIn } from '../commands/transfer.ts';
import { SeverityIcon } from '../controls/Severity.tsx';
import { t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';

const EXAMPLE = '100 1# $aVzorová, Alena\n245 10 $aTichá řeka /$cAlena Vzorová\n…';

/** Opens what is pasted into it at once. Text that is no record stays, with the reason, to be corrected. */
export function PasteArea({ onOpened }: { onOpened?(): void }): ReactElement {
  const id = useId();
  const rejected = useWorkspace((state) => state.rejectedPaste);
  const { register, handleSubmit, setValue } = useForm({ defaultValues: { text: '' } });
  useEffect(() => {
    if (rejected) setValue('text', rejected.text);
  }, [rejected, setValue]);

  const open = async (text: string): Promise<void> => {
    if (text.trim() && (await workspace.openText(text))) onOpened?.();
  };
  const submit = handleSubmit(({ text }) => open(text));
  const onPaste = (event: ClipboardEvent<HTMLTextAreaElement>): void => {
    const { value, selectionStart, selectionEnd } = event.currentTarget;
    if (selectionEnd - selectionStart < value.trim().length || filesIn(event.clipboardData).length > 0)
      return;
    event.preventDefault();
    void clipboardText(event.clipboardData).then(open);
  };

  return (
    <form className="paste-area" onSubmit={submit}>
      <label htmlFor={id}>
        {t({ en: 'Paste a record, MARC 21 or UNIMARC', cs: 'Vložte záznam v MARC 21 nebo UNIMARC' })}
      </label>
      <textarea
        id={id}
        autoFocus
        data-own-undo
        spellCheck={false}
        placeholder={EXAMPLE}
        aria-invalid={!!rejected}
        aria-describedby={rejected && `${id}-fault`}
        onPaste={onPaste}
        onKeyDown={(event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && void submit()}
        {...register('text')}
      />
      <div className="buttons">
        {rejected ? (
          <p id={`${id}-fault`} className="fault" role="alert">
            <SeverityIcon severity="error" /> {t(rejected.reason)}
          </p>
        ) : (
          <p className="hint">
            {t({
              en: 'Lines from a catalogue’s page, Aleph, MarcEdit, MARCXML or JSON; one record or many.',
              cs: 'Řádky ze stránky katalogu, z Alephu či MarcEditu, MARCXML nebo JSON; jeden záznam i více.',
            })}
          </p>
        )}
        <button className="primary">{t({ en: 'Read the text', cs: 'Načíst text' })}</button>
      </div>
    </form>
  );
}
