import type { ReactElement } from 'react';
import { useEffect } from 'react';
import { keyName } from '../commands/command.ts';
import { CHANGE_TICKS, TAKE_OFFER, offersAtCursor, takeOffer } from '../commands/offers.ts';
import { offerBlockOf, offeredFields, subjectNumber, useSubjectOffer } from '../commands/subject-offer.ts';
import { t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';
import { SubjectTicks } from './headings/SubjectTicks.tsx';
import { headingsByIds } from './headings/heading-source.ts';

/** A heading that was linked earlier makes its offer too, once its record is found. */
function useLinkedHeading(number: string | undefined): void {
  const files = useWorkspace((state) => state.authorityFiles);
  useEffect(() => {
    let wanted = true;
    if (number) void headingsByIds([number]).then(([heading]) => wanted && heading && offerBlockOf(heading));
    return () => void (wanted = false);
  }, [number, files]);
}

/** Stands in the row at the cursor. Its buttons are no tab stops, as the key takes them. */
export function FieldOffers(): ReactElement | null {
  // Offers depend on other fields too, whose changes do not draw this row again.
  useWorkspace((state) => state.current?.state);
  useSubjectOffer();
  const [context, field] = [workspace.offerContext(), useWorkspace((state) => state.cursor?.field) ?? -1];
  useLinkedHeading(context && subjectNumber(context, field));
  const [offers, brought] = [offersAtCursor(), context ? offeredFields(context, field) : []];
  if (offers.length === 0 && brought.length === 0) return null;
  const [key] = TAKE_OFFER.keys;
  return (
    <div className="offers" onMouseDown={(event) => event.preventDefault()}>
      {brought.length > 0 && <SubjectTicks fields={brought} />}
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
      {brought.length > 0 && (
        <span>
          {t(CHANGE_TICKS.label)} <kbd>{keyName(CHANGE_TICKS.keys[0])}</kbd>
        </span>
      )}
    </div>
  );
}
