import type { ReactElement } from 'react';
import type { Original } from '../../record/index.ts';
import { visible } from '../controls/visible.ts';
import { t } from '../translate.ts';
import { workspace } from '../workspace.ts';

const SHOWN_BYTES = 20_000;

/** A record of which nothing could be recovered: why, and what the file holds there. */
export function Unreadable({ original: { notes, bytes } }: { readonly original: Original }): ReactElement {
  return (
    <div className="unreadable">
      <h3>{t({ en: 'This record could not be read', cs: 'Tento záznam se nepodařilo přečíst' })}</h3>
      {notes.map(({ message }, at) => (
        <p key={at}>{t(message)}</p>
      ))}
      {bytes && (
        <>
          <button
            onClick={() =>
              workspace.download(new Blob([bytes as Uint8Array<ArrayBuffer>]), 'listek-unreadable.bin')
            }
          >
            {t(
              {
                en: 'Download its bytes ({count})',
                cs: 'Stáhnout jeho data ({#count} {count|bajt|bajty|bajtů})',
              },
              { count: bytes.length },
            )}
          </button>
          <pre>
            {new TextDecoder().decode(bytes.slice(0, SHOWN_BYTES)).split('\n').map(visible).join('\n')}
          </pre>
        </>
      )}
    </div>
  );
}
