import type { ReactElement } from 'react';
import { cardParagraphs, lineText, withComputedLeader, xmlText } from '../../formats/index.ts';
import { defineMessages, withoutSystemFields } from '../../record/index.ts';
import type { Inspection, Stamped } from '../../inspect/index.ts';
import { stamp } from '../../inspect/index.ts';
import { revisionOf } from '../../workspace/index.ts';
import { Boundary } from '../controls/Boundary.tsx';
import { copyText } from '../controls/clipboard.ts';
import { IconButton } from '../controls/Icon.tsx';
import { Switcher } from '../controls/Switcher.tsx';
import { setScreen, useScreen } from '../screen.ts';
import { t } from '../translate.ts';
import { getState, useWorkspace, workspace } from '../workspace.ts';
import { Changes } from './Changes.tsx';
import { Lines } from './Lines.tsx';

const TITLE = { en: 'MARC 21 preview', cs: 'Náhled MARC 21' };
const TABS = {
  lines: { en: 'Lines', cs: 'Řádky' },
  xml: { en: 'XML', cs: 'XML' },
  card: { en: 'Card', cs: 'Lístek' },
  changes: { en: 'Changes', cs: 'Změny' },
};

const messages = defineMessages({
  copied: { en: 'The record is on the clipboard.', cs: 'Záznam je ve schránce.' },
});

function stamped({ result, resultSpecification }: Inspection): Stamped {
  const { current, settings } = getState();
  return stamp(result, resultSpecification.flavour, current && revisionOf(current), settings);
}

function exported(result: Inspection['result']): Inspection['result'] {
  return withComputedLeader(getState().settings.dropSystemFields ? withoutSystemFields(result) : result);
}

async function copy(xml: boolean): Promise<void> {
  const inspection = getState().current?.inspection;
  if (!inspection) return;
  if (await copyText((xml ? xmlText : lineText)(exported(stamped(inspection).record))))
    workspace.tell('notice', messages.copied());
}

function Card({
  inspection: { result, resultSpecification },
}: {
  readonly inspection: Inspection;
}): ReactElement {
  return (
    <div className="scroll" tabIndex={0} data-entrance>
      <div className="card">
        {cardParagraphs(result, resultSpecification.flavour).map(({ role, text }, at) => (
          <p key={at} className={role} dir="auto">
            {text}
          </p>
        ))}
      </div>
      <p className="buttons">
        <button onClick={() => print()}>{t({ en: 'Print the card', cs: 'Vytisknout lístek' })}</button>
      </p>
    </div>
  );
}

function Content({ tab }: { readonly tab: keyof typeof TABS }): ReactElement | undefined {
  const current = useWorkspace((state) => state.current);
  const { dropSystemFields: dropping } = useWorkspace((state) => state.settings);
  const inspection = current?.inspection;
  if (!inspection) return undefined;
  const shown = stamped(inspection);
  return (
    <Boundary subject={inspection}>
      {tab === 'lines' && (
        <Lines
          key={current.id}
          inspection={inspection}
          stamped={shown}
          leader={exported(shown.record).leader}
          dropping={dropping}
        />
      )}
      {tab === 'xml' && (
        <pre className="scroll xml" tabIndex={0} data-entrance>
          {xmlText(exported(shown.record))}
        </pre>
      )}
      {tab === 'card' && <Card inspection={inspection} />}
      {tab === 'changes' && <Changes current={current} />}
    </Boundary>
  );
}

export function Preview(): ReactElement {
  const tab = useScreen((screen) => screen.preview);
  return (
    <section className="preview" aria-label={t(TITLE)}>
      <Switcher
        label={{ en: 'Kind of preview', cs: 'Druh náhledu' }}
        tabs={TABS}
        chosen={tab}
        onChoose={(preview) => setScreen({ preview })}
        before={<h2>{t(TITLE)}</h2>}
        after={
          <IconButton
            icon="copy"
            label={t({ en: 'Copy the record', cs: 'Zkopírovat záznam' })}
            onClick={() => void copy(tab === 'xml')}
          />
        }
      >
        <Content tab={tab} />
      </Switcher>
    </section>
  );
}
