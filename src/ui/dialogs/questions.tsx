import type { ReactElement } from 'react';
import { useForm } from 'react-hook-form';
import form from '../../../fieldspecs/form.json';
import { isSigla, statusField, unionCatalogueFileName } from '../../validate/index.ts';
import { COLUMN_PATH } from '../../record/index.ts';
import { insertFields } from '../commands/fields.ts';
import { splitPaths } from '../controls/split-paths.ts';
import { NO_PATH } from '../names.ts';
import { setScreen } from '../screen.ts';
import { t } from '../translate.ts';
import { getState, workspace } from '../workspace.ts';
import { Buttons, CATALOGUER, Fault, Labelled, SIGLA, SIGLA_EXAMPLE, finishing } from './parts.tsx';

// The dialogs that ask one short question.

const SAVE = { en: 'Save', cs: 'Uložit' };

export function SaveTemplate(): ReactElement {
  const { register, handleSubmit } = useForm({ defaultValues: { name: '' } });
  return (
    <form
      className="stack"
      onSubmit={handleSubmit(finishing(({ name }) => workspace.saveTemplate(name.trim())))}
    >
      <Labelled label={{ en: 'Name of the template', cs: 'Název šablony' }}>
        <input autoFocus {...register('name', { validate: (name) => name.trim() !== '' })} />
      </Labelled>
      <Buttons>
        <button className="primary">{t(SAVE)}</button>
      </Buttons>
    </form>
  );
}

export function Columns(): ReactElement {
  const { register, handleSubmit, formState } = useForm({
    defaultValues: { paths: getState().settings.columns.join(', ') },
  });
  const validate = (paths: string): true | string => {
    const wrong = splitPaths(paths).find((path) => !COLUMN_PATH.test(path));
    return !wrong || t(NO_PATH, { wrong });
  };
  const save = ({ paths }: { paths: string }): Promise<void> => {
    setScreen({ wideTable: true });
    return workspace.updateSettings({ columns: splitPaths(paths) });
  };
  return (
    <form className="stack" onSubmit={handleSubmit(finishing(save))}>
      <Labelled
        label={{
          en: 'Columns, such as 650$a, 910$b, 008/35-37',
          cs: 'Sloupce, např. 650$a, 910$b, 008/35-37',
        }}
      >
        <input autoFocus spellCheck={false} {...register('paths', { validate })} />
      </Labelled>
      <Fault>{formState.errors.paths?.message}</Fault>
      <Buttons>
        <button className="primary">{t(SAVE)}</button>
      </Buttons>
    </form>
  );
}

export function Status(): ReactElement {
  const { current, settings } = getState();
  const codes = current?.inspection?.specification.fields.get(form.statusTag)?.subfields?.get('a')?.layout
    ?.positions[0]?.list?.codes;
  const { register, handleSubmit } = useForm({
    defaultValues: { code: [...(codes?.keys() ?? [])][0] ?? '', cataloguer: settings.cataloguer },
  });
  const add = ({ code, cataloguer }: { code: string; cataloguer: string }): Promise<void> => {
    insertFields([statusField(code, new Date(), cataloguer)], -1);
    return workspace.updateSettings({ cataloguer: cataloguer.trim() });
  };
  return (
    <form className="stack" onSubmit={handleSubmit(finishing(add))}>
      <Labelled label={{ en: 'Status code', cs: 'Stavový kód' }}>
        <select autoFocus {...register('code')}>
          {[...(codes?.values() ?? [])].map(({ code, label }) => (
            <option key={code} value={code}>
              {code} – {t(label)}
            </option>
          ))}
        </select>
      </Labelled>
      <Labelled label={CATALOGUER}>
        <input spellCheck={false} {...register('cataloguer')} />
      </Labelled>
      <Buttons>
        <button className="primary">
          {t({ en: 'Add with today’s date', cs: 'Přidat s dnešním datem' })}
        </button>
      </Buttons>
    </form>
  );
}

interface UnionChoices {
  sigla: string;
  format: 'mrc' | 'aleph';
  label: string;
}

export function UnionExport(): ReactElement {
  const { register, handleSubmit, watch, formState } = useForm<UnionChoices>({
    defaultValues: { sigla: getState().settings.sigla, format: 'mrc', label: '' },
  });
  const nameOf = ({ sigla, format, label }: UnionChoices): string =>
    isSigla(sigla) ? unionCatalogueFileName(sigla, format, label) : '';
  const write = async (choices: UnionChoices): Promise<void> => {
    await workspace.updateSettings({ sigla: choices.sigla });
    await workspace.exportRecords({
      format: choices.format,
      fileName: nameOf(choices),
      dropSystemFields: choices.format === 'mrc',
    });
  };
  const name = nameOf(watch());
  return (
    <form className="stack" onSubmit={handleSubmit(finishing(write))}>
      <Labelled label={SIGLA}>
        <input
          autoFocus
          placeholder={t(SIGLA_EXAMPLE)}
          {...register('sigla', {
            validate: isSigla,
            setValueAs: (text: string) => text.trim().toUpperCase(),
          })}
        />
      </Labelled>
      <Fault>
        {formState.errors.sigla &&
          t({
            en: 'A sigla is three letters and three digits.',
            cs: 'Siglu tvoří tři písmena a tři číslice.',
          })}
      </Fault>
      <Labelled label={{ en: 'Format', cs: 'Formát' }}>
        <select {...register('format')}>
          <option value="mrc">ISO 2709</option>
          <option value="aleph">Aleph</option>
        </select>
      </Labelled>
      <Labelled label={{ en: 'End of the name (optional)', cs: 'Přípona názvu (nepovinná)' }}>
        <input {...register('label')} />
      </Labelled>
      <p>
        {t({ en: 'File name:', cs: 'Název souboru:' })} <code>{name || '–'}</code>
      </p>
      <Buttons>
        <button className="primary">{t({ en: 'Export', cs: 'Exportovat' })}</button>
      </Buttons>
    </form>
  );
}
