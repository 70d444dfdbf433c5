import type { ReactElement } from 'react';
import { useForm } from 'react-hook-form';
import { fileLabel, fileOf } from '../../workspace/index.ts';
import { getScreen } from '../screen.ts';
import { t } from '../translate.ts';
import { getState, workspace } from '../workspace.ts';
import { Buttons, Labelled, finishing } from './parts.tsx';

// The dialogs about files.

const FILE_NAME = { en: 'Name of the file', cs: 'Název souboru' };

export function CloseFiles(): ReactElement {
  const { files: ids = [], loss } = getScreen().closing ?? {};
  const { files } = getState();
  const names = files.filter(({ id }) => ids.includes(id)).map((file) => t(fileLabel(file, files)));
  const close = finishing(() => workspace.closeFiles(ids));
  const exportFirst = async (): Promise<void> => {
    const [file] = ids;
    if (ids.length > 1) await workspace.chooseFile(undefined);
    await workspace.exportRecords({ format: 'mrc', scope: ids.length === 1 && file ? { file } : 'all' });
  };
  return (
    <div className="stack">
      <p>
        <strong>{names.join(', ')}</strong>
      </p>
      <p>
        {t(
          loss === 'unexported'
            ? { en: 'Some of the work has not been exported.', cs: 'Část práce nebyla exportována.' }
            : {
                en: 'The edited records were exported. Make sure that the browser has saved that file.',
                cs: 'Upravené záznamy byly exportovány. Ověřte, že prohlížeč soubor skutečně uložil.',
              },
        )}{' '}
        {t({
          en: 'Closing removes the work from this browser, and cannot be undone.',
          cs: 'Zavřením se práce z prohlížeče odstraní a nelze ji vrátit.',
        })}
      </p>
      <Buttons>
        {loss === 'unexported' ? (
          <>
            <button onClick={close}>{t({ en: 'Close without exporting', cs: 'Zavřít bez exportu' })}</button>
            <button className="primary" autoFocus onClick={finishing(exportFirst)}>
              {t({ en: 'Export first', cs: 'Nejprve exportovat' })}
            </button>
          </>
        ) : (
          <button className="primary" autoFocus onClick={close}>
            {t({ en: 'Close for good', cs: 'Ano, zavřít' })}
          </button>
        )}
      </Buttons>
    </div>
  );
}

export function RenameFile(): ReactElement {
  const { files } = getState();
  const file = files.find(({ id }) => id === getScreen().renaming);
  const shown = file ? t(fileLabel(file, files)) : '';
  const { register, handleSubmit } = useForm({ defaultValues: { name: shown } });
  return (
    <form
      className="stack"
      onSubmit={handleSubmit(finishing(({ name }) => file && workspace.renameFile(file.id, name)))}
    >
      <Labelled label={FILE_NAME}>
        <input
          autoFocus
          defaultValue={shown}
          onFocus={({ target }) => target.select()}
          {...register('name', { validate: (name) => name.trim() !== '' })}
        />
      </Labelled>
      <Buttons>
        <button className="primary">{t({ en: 'Rename', cs: 'Přejmenovat' })}</button>
      </Buttons>
    </form>
  );
}

function TransferRecords({ move }: { readonly move: boolean }): ReactElement {
  const [{ files }, records] = [getState(), workspace.chosenRecords()];
  const targets = files.filter(({ id }) => records.some((record) => fileOf(record) !== id));
  const { register, handleSubmit, watch } = useForm({
    defaultValues: { to: String(targets[0]?.id ?? ''), name: '' },
  });
  const transfer = ({ to, name }: { to: string; name: string }): Promise<void> =>
    workspace.transferRecords(records, { to: to ? Number(to) : name, move });
  return (
    <form className="stack" onSubmit={handleSubmit(finishing(transfer))}>
      <p>
        {t(
          { en: '{#count} {count|record|records}', cs: '{#count} {count|záznam|záznamy|záznamů}' },
          { count: records.length },
        )}
      </p>
      <Labelled label={{ en: 'To the file', cs: 'Do souboru' }}>
        <select autoFocus {...register('to')}>
          {targets.map((file) => (
            <option key={file.id} value={file.id}>
              {t(fileLabel(file, files))}
            </option>
          ))}
          <option value="">{t({ en: 'A new file', cs: 'Nový soubor' })}</option>
        </select>
      </Labelled>
      {!watch('to') && (
        <Labelled label={FILE_NAME}>
          <input {...register('name')} />
        </Labelled>
      )}
      <Buttons>
        <button className="primary">
          {t(move ? { en: 'Move', cs: 'Přesunout' } : { en: 'Copy', cs: 'Zkopírovat' })}
        </button>
      </Buttons>
    </form>
  );
}

export function MoveRecords(): ReactElement {
  return <TransferRecords move />;
}

export function CopyRecords(): ReactElement {
  return <TransferRecords move={false} />;
}
