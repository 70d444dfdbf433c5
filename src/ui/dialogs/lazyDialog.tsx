import type { ReactElement } from 'react';
import { Suspense, lazy } from 'react';

/** A dialog's content whose code is fetched when it is first opened. */
export function lazyDialog(load: () => Promise<() => ReactElement>): () => ReactElement {
  const Content = lazy(async () => ({ default: await load() }));
  return function LazyDialog(): ReactElement {
    return (
      <Suspense fallback={<div aria-busy />}>
        <Content />
      </Suspense>
    );
  };
}
