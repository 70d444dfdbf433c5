import type { ReactElement, ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import type { Label } from '../../record/index.ts';
import { t } from '../translate.ts';

interface Props<Key extends string> {
  readonly label: Label;
  readonly tabs: Partial<Record<Key, Label>>;
  readonly chosen: Key;
  /** What stands in the bar before and after the tabs. */
  readonly before?: ReactNode;
  readonly after?: ReactNode;
  readonly children: ReactNode;
  onChoose(key: Key): void;
}

/** A pane's bar with its tabs, and the chosen tab's content. */
export function Switcher<Key extends string>(props: Props<Key>): ReactElement {
  const { label, tabs, chosen, before, after, children, onChoose } = props;
  const entries = Object.entries(tabs) as [Key, Label | undefined][];
  return (
    <Tabs className="switcher" selectedKey={chosen} onSelectionChange={(key) => onChoose(key as Key)}>
      <div className="bar">
        {before}
        <TabList className="tabs" aria-label={t(label)}>
          {entries.map(
            ([key, name]) =>
              name && (
                <Tab key={key} id={key} className="tab">
                  {t(name)}
                </Tab>
              ),
          )}
        </TabList>
        {after}
      </div>
      <TabPanel key={chosen} id={chosen} className="panel">
        {children}
      </TabPanel>
    </Tabs>
  );
}
