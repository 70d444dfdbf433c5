import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { useId } from 'react';
import { Tab, TabList, Tabs } from 'react-aria-components';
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

/**
 * A pane's bar with its tabs, and the chosen tab's content. The panel is a plain element: React Aria's own
 * searches its content for a focusable control after every change, which forces a layout.
 */
export function Switcher<Key extends string>(props: Props<Key>): ReactElement {
  const { label, tabs, chosen, before, after, children, onChoose } = props;
  const entries = Object.entries(tabs) as [Key, Label | undefined][];
  const panel = useId();
  return (
    <div className="switcher">
      <div className="bar">
        {before}
        <Tabs selectedKey={chosen} onSelectionChange={(key) => onChoose(key as Key)}>
          <TabList className="tabs" aria-label={t(label)}>
            {entries.map(
              ([key, name]) =>
                name && (
                  <Tab
                    key={key}
                    id={key}
                    className="tab"
                    render={(tab) => <div {...(tab as ComponentProps<'div'>)} aria-controls={panel} />}
                  >
                    {t(name)}
                  </Tab>
                ),
            )}
          </TabList>
        </Tabs>
        {after}
      </div>
      <div className="panel-frame">
        <div key={chosen} id={panel} role="tabpanel" aria-label={t(tabs[chosen] ?? label)} className="panel">
          {children}
        </div>
      </div>
    </div>
  );
}
