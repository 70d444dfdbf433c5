import type { ReactElement } from 'react';
import { useLayoutEffect, useRef, useState } from 'react';
import type { Inspection } from '../../inspect/index.ts';
import type { RecordState } from '../../record/index.ts';
import { grant } from '../editor/places.ts';
import { useWorkspace } from '../workspace.ts';
import { TextSession } from './session.ts';

interface Props {
  readonly state: RecordState;
  readonly inspection: Inspection;
}

export function TextView({ state, inspection }: Props): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const session = useRef<TextSession>(null);
  const [first] = useState(state);
  const request = useWorkspace((workspace) => workspace.focusRequest);

  useLayoutEffect(() => {
    if (!host.current) return;
    // Only in a shadow root does CodeMirror add its styles in a way that the security policy allows.
    const started = new TextSession(
      host.current.shadowRoot ?? host.current.attachShadow({ mode: 'open' }),
      first,
    );
    session.current = started;
    return () => started.destroy();
  }, [first]);
  useLayoutEffect(() => session.current?.show(state, inspection), [state, inspection]);
  useLayoutEffect(() => {
    if (grant(request)) session.current?.goTo(request.location);
  }, [request]);

  return <div ref={host} className="text-view" />;
}
