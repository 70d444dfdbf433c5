import type { ReactElement } from 'react';
import { useLazy } from '../controls/drawing/useLazy.ts';
import { t } from '../translate.ts';

export function Waiting(): ReactElement {
  return <progress aria-label={t({ en: 'Loading', cs: 'Načítání' })} />;
}

/** A dialog's content whose code is fetched when it is first opened. */
export function lazyDialog<Props extends object = object>(
  load: () => Promise<(props: Props) => ReactElement>,
): (props: Props) => ReactElement {
  const loadContent = async (): Promise<{ Content: (props: Props) => ReactElement }> => ({
    Content: await load(),
  });
  return function LazyDialog(props: Props): ReactElement {
    const loaded = useLazy(loadContent, true);
    return loaded ? <loaded.Content {...props} /> : <Waiting />;
  };
}
