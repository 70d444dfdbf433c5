import type { ReactElement } from 'react';
import { keyName } from '../commands/command.ts';
import { TAKE_OFFER, offersAtCursor, takeOffer } from '../commands/offers.ts';
import { t } from '../translate.ts';
import { useWorkspace } from '../workspace.ts';

/** Stands in the row at the cursor. Its buttons are no tab stops, as the key takes them. */
export function FieldOffers(): ReactElement | null {
  // Offers depend on other fields too, whose changes do not draw this row again.
  useWorkspace((state) => state.current?.state);
  const offers = offersAtCursor();
  if (offers.length === 0) return null;
  const [key] = TAKE_OFFER.keys;
  return (
    <div className="offers" onMouseDown={(event) => event.preventDefault()}>
      {offers.map((offer, at) => (
        <span key={at}>
          <button
            type="button"
            className="link"
            tabIndex={-1}
            aria-keyshortcuts={at === 0 ? key : undefined}
            onClick={() => takeOffer(offer)}
          >
            {t(offer.label)}
          </button>{' '}
          {at === 0 && <kbd>{keyName(key)}</kbd>}
        </span>
      ))}
    </div>
  );
}
