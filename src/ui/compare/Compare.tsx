import type { ReactElement } from 'react';
import { useScreen } from '../screen.ts';

export function Compare(): ReactElement {
  return <p>{useScreen((screen) => screen.compared?.source)}</p>;
}
