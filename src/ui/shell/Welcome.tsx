import type { ReactElement } from 'react';
import type { Label } from '../../record/index.ts';
import { templateGroups } from '../commands/general.ts';
import { t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';
import { PasteArea } from './PasteArea.tsx';

const SAMPLES: Readonly<Record<string, Label>> = {
  'marc21-book': { en: 'A book in MARC 21', cs: 'Kniha v MARC 21' },
  'unimarc-book': { en: 'UNIMARC, converted live', cs: 'UNIMARC s živým převodem' },
  'marc21-authority': { en: 'An authority record', cs: 'Autoritní záznam' },
};

async function openSample(name: string): Promise<void> {
  await workspace.openText(await (await fetch(`./samples/${name}.txt`)).text());
}

export function Welcome(): ReactElement {
  useWorkspace((state) => state.settings.templates);
  return (
    <div className="welcome">
      <div className="welcome-lead">
        <h2>
          {t({ en: 'A MARC editor that needs only a browser', cs: 'Editor MARC, kterému stačí prohlížeč' })}
        </h2>
        <p>
          {t({
            en: 'Edit in labelled forms, see the MARC 21 result and its problems as you type, and export .mrc. No record leaves this computer.',
            cs: 'Pište do formulářů s popisky, sledujte při psaní výsledek v MARC 21 i jeho problémy a exportujte .mrc. Žádný záznam neopustí tento počítač.',
          })}
        </p>
      </div>
      <div className="welcome-column">
        <PasteArea />
        <label className="drop-zone">
          <input
            type="file"
            multiple
            className="unseen"
            onChange={({ target }) => {
              void workspace.openFiles([...(target.files ?? [])].map((file) => ({ file })));
              target.value = '';
            }}
          />
          <strong>
            {t({ en: 'Drop files here, or choose them', cs: 'Přetáhněte sem soubory, nebo je vyberte' })}
          </strong>{' '}
          <span>
            {t({
              en: 'ISO 2709, MARCXML, text, spreadsheet; any encoding',
              cs: 'ISO 2709, MARCXML, text, tabulka; libovolné kódování',
            })}
          </span>
        </label>
      </div>
      <div className="welcome-column">
        <h3>{t({ en: 'New record', cs: 'Nový záznam' })}</h3>
        {templateGroups().map((group, at) => (
          <div key={at} className="chips">
            {group.map(({ label, run }) => (
              <button key={label.en} onClick={run}>
                {t(label)}
              </button>
            ))}
          </div>
        ))}
        <h3>{t({ en: 'Samples', cs: 'Ukázky' })}</h3>
        <div className="chips">
          {Object.entries(SAMPLES).map(([name, label]) => (
            <button key={name} onClick={() => void openSample(name)}>
              {t(label)}
            </button>
          ))}
        </div>
      </div>
    </div>
  );
}
