import form from '../../../../fieldspecs/form.json';
import type { Field, Location } from '../../../record/index.ts';
import { getState } from '../../workspace.ts';
import { focusStop, locationOf, stopsIn } from '../places.ts';

interface Passed {
  /** Fields that one choice or the template fills as a whole. Their first subfield stands for them. */
  readonly groups: readonly string[];
  /** Codes of the subfields that are there for machines. */
  readonly subfields: readonly string[];
}

const PASSED: Readonly<Record<string, Passed | undefined>> = form.passedByTab;

/** An empty subfield is never passed, since it is still to be typed. */
function isPassed(field: Field | undefined, { subfield }: Location, { groups, subfields }: Passed): boolean {
  if (field?.kind !== 'data') return false;
  const isGroup = groups.includes(field.tag) && field.subfields.slice(1).every(({ value }) => value !== '');
  const here = field.subfields[subfield ?? -1];
  if (!here) return false;
  return subfield !== 0 && here.value !== '' && (isGroup || subfields.includes(here.code));
}

/** Moves past what is prefilled. Returns false where the browser's own next stop is the right one. */
export function tabPastPrefilled(from: HTMLElement, forward: boolean): boolean {
  const { state, inspection } = getState().current ?? {};
  const passed = PASSED[inspection?.specification.flavour ?? ''];
  if (!state || !passed) return false;
  const all = [
    ...stopsIn(from.closest('.form')),
    ...document.querySelectorAll<HTMLElement>('.add-field input'),
  ];
  const at = all.indexOf(from);
  const ahead = (forward ? all.slice(at + 1) : all.slice(0, at).reverse()).filter((one) => one.tabIndex >= 0);
  const next = ahead.find((stop) => {
    const location = locationOf(stop);
    if (!location) return true;
    const field = state.record.fields[location.field ?? -1];
    // A group's indicators are passed with the rest of it.
    const inGroup = location.indicator && passed.groups.includes(location.tag);
    return !isPassed(field, inGroup ? { ...location, subfield: 1 } : location, passed);
  });
  if (!next || next === ahead[0]) return false;
  focusStop(next);
  if (next instanceof HTMLInputElement) next.select();
  return true;
}
