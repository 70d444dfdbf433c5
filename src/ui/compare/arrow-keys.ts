import type { KeyboardEvent } from 'react';

/** Up and down go from field to field, left and right through everything that can be taken. */
export function moveByArrow(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 }[event.key];
  if (!step) return;
  const buttons = [...event.currentTarget.querySelectorAll('button')];
  const at = buttons.findIndex((button) => button === event.target);
  const ahead = step > 0 ? buttons.slice(at + 1) : buttons.slice(0, Math.max(at, 0)).reverse();
  const isVertical = event.key === 'ArrowUp' || event.key === 'ArrowDown';
  const otherRow = ahead
    .map((button) => button.closest('tr'))
    .find((row) => row !== buttons[at]?.closest('tr'));
  (isVertical ? otherRow?.querySelector('button') : ahead[0])?.focus();
  event.preventDefault();
}
