import type { ReactNode } from 'react';
import { Component } from 'react';
import { t } from '../translate.ts';

interface Props {
  readonly children: ReactNode;
  /** When this changes, drawing is tried again. */
  readonly subject?: unknown;
}

interface State {
  readonly fault?: string;
  readonly subject?: unknown;
}

/** Keeps a fault in drawing one part of the screen from taking the rest with it. */
export class Boundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { fault: error instanceof Error ? error.message : String(error) };
  }

  static getDerivedStateFromProps({ subject }: Props, state: State): State | null {
    return subject === state.subject ? null : { subject, fault: undefined };
  }

  override render(): ReactNode {
    const { fault } = this.state;
    if (fault === undefined) return this.props.children;
    return (
      <p className="fault" role="alert">
        {t(
          {
            en: 'This part could not be shown ({fault}). Nothing is lost, and export still works.',
            cs: 'Tuto část se nepodařilo zobrazit ({fault}). Nic se neztratilo a export funguje dál.',
          },
          { fault },
        )}
      </p>
    );
  }
}
