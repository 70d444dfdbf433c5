import type { KeyboardEvent, ReactElement } from 'react';
import { TAKE_OFFER, returnToField } from '../../commands/offers.ts';
import type { OfferedField } from '../../commands/subject-offer.ts';
import { setTick } from '../../commands/subject-offer.ts';
import { t } from '../../translate.ts';

const STEPS: Partial<Record<string, number>> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
  const boxes = [...event.currentTarget.querySelectorAll('input')];
  const step = STEPS[event.key];
  if (step) boxes.at((boxes.findIndex((box) => box === event.target) + step) % boxes.length)?.focus();
  else if (event.key === 'Enter' && TAKE_OFFER.enabled()) TAKE_OFFER.run();
  else if (event.key === 'Enter' || event.key === 'Escape') returnToField();
  else return;
  event.preventDefault();
}

/** The fields that a heading brings, each with its tick. They are no tab stops; a key of their own leads in. */
export function SubjectTicks({ fields }: { readonly fields: readonly OfferedField[] }): ReactElement {
  return (
    <div
      className="ticks"
      role="group"
      aria-label={t({ en: 'From the authority record', cs: 'Z autoritního záznamu' })}
      onKeyDown={onKeyDown}
    >
      {fields.map((one) => (
        <label key={one.text}>
          <input
            type="checkbox"
            tabIndex={-1}
            checked={one.ticked}
            onChange={({ target }) => setTick(one, target.checked)}
          />
          {one.text}
        </label>
      ))}
    </div>
  );
}
