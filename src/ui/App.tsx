import type { ReactElement } from 'react';
import { useEffect } from 'react';
import { I18nProvider } from 'react-aria-components';
import { Boundary } from './controls/Boundary.tsx';
import { useLazy } from './controls/drawing/useLazy.ts';
import { useScreen } from './screen.ts';
import { Displaced } from './shell/Displaced.tsx';
import { Header } from './shell/Header.tsx';
import { Notices } from './shell/Notices.tsx';
import { StatusBar } from './shell/StatusBar.tsx';
import { Welcome } from './shell/Welcome.tsx';
import { useWarmUp } from './shell/useWarmUp.ts';
import { t } from './translate.ts';
import { isWorking, useWorkspace } from './workspace.ts';

const loadWorkbench = (): Promise<typeof import('./Workbench.tsx')> => import('./Workbench.tsx');
const loadDialogs = (): Promise<typeof import('./dialogs/Dialogs.tsx')> => import('./dialogs/Dialogs.tsx');

export function App(): ReactElement {
  const language = useWorkspace((state) => state.language);
  const theme = useWorkspace((state) => state.settings.theme);
  const displaced = useWorkspace((state) => state.displaced);
  const started = useWorkspace((state) => state.started);
  const working = useWorkspace(isWorking);
  const dropping = useScreen((screen) => screen.dropping);
  const opening = useWorkspace((state) => state.files.length > 0);
  const asked = useScreen((screen) => screen.dialog !== undefined);
  const warm = useWarmUp(started);
  const workbench = useLazy(loadWorkbench, warm || opening || working);
  const dialogs = useLazy(loadDialogs, warm || asked || working);

  useEffect(() => {
    document.documentElement.lang = language;
    document.documentElement.dataset.theme = theme;
  }, [language, theme]);

  if (displaced) return <Displaced />;
  return (
    <I18nProvider locale={language}>
      <Header />
      <main key={language}>
        <Notices />
        <Boundary>{working ? workbench && <workbench.Workbench /> : started && <Welcome />}</Boundary>
        {dropping && (
          <div className="drop-cover">{t({ en: 'Drop files to open them', cs: 'Pusťte soubory sem' })}</div>
        )}
      </main>
      <StatusBar />
      <Boundary>{dialogs && <dialogs.Dialogs />}</Boundary>
    </I18nProvider>
  );
}
