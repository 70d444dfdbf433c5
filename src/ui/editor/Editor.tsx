import type { ReactElement } from 'react';
import { useEffect } from 'react';
import { Boundary } from '../controls/Boundary.tsx';
import { Switcher } from '../controls/Switcher.tsx';
import { useLazy } from '../controls/drawing/useLazy.ts';
import { useSteps } from '../controls/drawing/useSteps.ts';
import { setScreen, useScreen } from '../screen.ts';
import { t } from '../translate.ts';
import { useWorkspace } from '../workspace.ts';
import { EditorTools, FlavourSelect, ProfileHint } from './EditorBar.tsx';
import { Form } from './Form.tsx';
import { SiglaQuestion } from './SiglaQuestion.tsx';
import { Unreadable } from './Unreadable.tsx';

const VIEWS = { form: { en: 'Form', cs: 'Formulář' }, text: { en: 'Text', cs: 'Text' } };
const loadTextView = (): Promise<typeof import('../text/TextView.tsx')> => import('../text/TextView.tsx');

function OpenRecord(): ReactElement | undefined {
  const current = useWorkspace((state) => state.current);
  const view = useScreen((screen) => screen.view);
  const isEmpty = useWorkspace(
    ({ overview }) => overview.total + overview.jobs.length === 0 && overview.files.length > 0,
  );
  const text = useLazy(loadTextView, view === 'text');
  if (!current)
    return isEmpty ? (
      <p className="empty">{t({ en: 'There is no record to show.', cs: 'Není tu žádný záznam.' })}</p>
    ) : undefined;
  const { id, state, inspection, original } = current;
  if (!state) return <Unreadable original={original} />;
  return (
    <Boundary subject={state}>
      {inspection &&
        (view === 'form' ? (
          <Form key={id} record={state.record} inspection={inspection} />
        ) : (
          text && <text.TextView key={id} state={state} inspection={inspection} />
        ))}
    </Boundary>
  );
}

export function Editor(): ReactElement {
  const id = useWorkspace((state) => state.current?.id);
  const view = useScreen((screen) => screen.view);
  const step = useSteps(1);
  useEffect(
    () => setScreen({ chooser: undefined, markedFrom: undefined, traced: undefined, visit: undefined }),
    [id],
  );
  return (
    <section className="editor" aria-label={t({ en: 'Record editor', cs: 'Editor záznamu' })}>
      <Switcher
        label={{ en: 'View', cs: 'Zobrazení' }}
        tabs={VIEWS}
        chosen={view}
        onChoose={(chosen) => setScreen({ view: chosen })}
        before={<FlavourSelect />}
        after={<EditorTools />}
      >
        <ProfileHint />
        <SiglaQuestion />
        {step > 0 && <OpenRecord />}
      </Switcher>
    </section>
  );
}
