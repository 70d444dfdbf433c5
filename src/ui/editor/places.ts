import type { Location } from '../../record/index.ts';
import { LEADER_TAG } from '../../record/index.ts';
import type { FocusRequest } from '../../workspace/index.ts';

// Each control of the form is a `.stop`; it and the elements around it say where in the record it stands.

const granted = new WeakSet<FocusRequest>();

/** True once for each request, so that a view that is opened later does not act on an old one. */
export function grant(request: FocusRequest | undefined): request is FocusRequest {
  if (!request || granted.has(request)) return false;
  granted.add(request);
  return true;
}

/** True until a view has acted on the request. */
export function isWaiting(request: FocusRequest | undefined): boolean {
  return request !== undefined && !granted.has(request);
}

export function isMissing({ tag, field }: Location): boolean {
  return field === undefined && tag !== LEADER_TAG && tag !== '';
}

export function locationOf(element: Element): Location | undefined {
  const text = (name: string): string | undefined =>
    element.closest(`[data-${name}]`)?.getAttribute(`data-${name}`) ?? undefined;
  const number = (name: string): number | undefined =>
    text(name) === undefined ? undefined : Number(text(name));
  const tag = text('tag');
  if (tag === undefined) return undefined;
  return {
    tag,
    field: number('field'),
    indicator: number('indicator') as Location['indicator'],
    subfield: number('subfield'),
    code: text('code'),
    start: number('start'),
    end: number('end'),
  };
}

export function stopsIn(element: Element | null | undefined): HTMLElement[] {
  return [...(element?.querySelectorAll<HTMLElement>('.stop') ?? [])];
}

export function firstValueStop(row: Element | null | undefined): HTMLElement | undefined {
  return stopsIn(row?.querySelector('.values'))[0] ?? stopsIn(row).at(-1);
}

/** The control nearest to a place, within the row that holds it. */
export function stopAt(row: Element, { indicator, subfield, start }: Location): HTMLElement | undefined {
  if (indicator) return stopsIn(row.querySelector(`[data-indicator="${indicator}"]`))[0];
  const part = row.querySelector(`[data-subfield="${subfield}"]`);
  const position = [...(part ?? row).querySelectorAll<HTMLElement>('[data-start]')].find(
    ({ dataset }) => start !== undefined && Number(dataset.start) <= start && start <= Number(dataset.end),
  );
  return stopsIn(position)[0] ?? stopsIn(part)[0] ?? firstValueStop(row);
}

export function isTextControl(element: unknown): element is HTMLInputElement | HTMLTextAreaElement {
  return element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
}

export function focusStop(stop: HTMLElement | undefined, caret: 'start' | 'end' = 'end'): void {
  const moved = stop !== document.activeElement;
  stop?.focus({ preventScroll: true });
  stop?.scrollIntoView({ block: 'nearest' });
  if (!isTextControl(stop) || stop.matches('.whole') || (!moved && caret === 'end')) return;
  const at = caret === 'start' ? 0 : stop.value.length;
  stop.setSelectionRange(at, at);
}
