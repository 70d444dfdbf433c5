import type { ComponentProps, ReactElement } from 'react';
import { Tab, TabList, Tabs } from 'react-aria-components';
import type { Label } from '../../record/index.ts';
import type { Pane } from '../../workspace/index.ts';
import { t } from '../translate.ts';
import { useWorkspace } from '../workspace.ts';
import { showPane, usePanes } from './arrangement.ts';

export const TAB_LABELS: Readonly<Record<Pane, Label>> = {
  records: { en: 'List', cs: 'Seznam' },
  editor: { en: 'Editor', cs: 'Editor' },
  preview: { en: 'Preview', cs: 'Náhled' },
  problems: { en: 'Problems', cs: 'Problémy' },
};

/** `panel` is the id of the element that holds the panes. */
export function PaneTabs({ panel }: { readonly panel: string }): ReactElement {
  const { panes, shown } = usePanes();
  const problems = useWorkspace((state) => state.current?.inspection?.problems.length ?? 0);
  return (
    <Tabs className="pane-tabs" selectedKey={shown[0]} onSelectionChange={(key) => showPane(key as Pane)}>
      <TabList className="tabs" aria-label={t({ en: 'Part of the screen', cs: 'Část obrazovky' })}>
        {panes.map((pane) => (
          <Tab
            key={pane}
            id={pane}
            className="tab"
            render={(tab) => <div {...(tab as ComponentProps<'div'>)} aria-controls={panel} />}
          >
            {t(TAB_LABELS[pane])}
            {pane === 'problems' && problems > 0 && ` (${problems})`}
          </Tab>
        ))}
      </TabList>
    </Tabs>
  );
}
