import type { ReactElement } from 'react';
import { useLazy } from '../controls/drawing/useLazy.ts';

const load = (): Promise<typeof import('./Guide.tsx')> => import('./Guide.tsx');

/** The dialogs are fetched ahead of need; the guide waits until it is asked for. */
export function LazyGuide({ start }: { readonly start?: string }): ReactElement | undefined {
  const guide = useLazy(load, true);
  return guide && <guide.Guide start={start} />;
}
