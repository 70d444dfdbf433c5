import type { Fix } from '../../../../record/index.ts';
import { LEADER_LENGTH, LEADER_TAG, defineMessages, showBlanks } from '../../../../record/index.ts';
import type { DataElement, Rule } from '../../../authoring/index.ts';
import { EVERY_FLAVOUR, fix, safe } from '../../../authoring/index.ts';
import { hasPositions, judgePosition, positionFaultsIn, restoreBlanks } from '../../../coded/index.ts';
import type { Layout } from '../../../../spec/index.ts';

const messages = defineMessages({
  length: {
    en: '{place} must have {full} characters, not {length}. Check that each code stands in its position.',
    cs: 'Údaj {place} má mít {full} {full|znak|znaky|znaků}, nikoli {length}. Ověřte, že každý kód stojí na své pozici.',
  },
  collapsed: {
    en: '{place} has {length} characters instead of {full}: its runs of blanks were collapsed, as web pages do. Put the parts back in place.',
    cs: 'Údaj {place} má {length} {length|znak|znaky|znaků} místo {full}: mezery byly sloučeny, jak to dělají webové stránky. Vraťte údaje na jejich pozice.',
  },
  restore: { en: 'Restore as {value}', cs: 'Obnovit jako {value}' },
  pad: { en: 'Fill the missing positions', cs: 'Doplnit chybějící pozice' },
  trim: { en: 'Remove the surplus blanks at the end', cs: 'Odstranit nadbytečné mezery na konci' },
});

const ILLUSTRATIONS = 18;

/** The likeliest values that differ from this one only in the lengths of its runs of blanks. */
function restorations(element: DataElement, layout: Layout, wasCollapsed: boolean): Fix[] {
  const source = element.value.replace(/\s+/g, ' ');
  // A second 008 must be removed anyway, so it is not worth restoring.
  if (source.length > layout.length || element.occurrence.repetition > 0) return [];
  const illustrated = element.occurrence.review.data('300').some((extent) => extent.filled('b'));
  const { values, sure } = restoreBlanks(source, layout, illustrated ? ILLUSTRATIONS : undefined);
  return values.map((full) =>
    safe(fix(messages.restore({ value: showBlanks(full) }), element.replace(full)), sure && wasCollapsed),
  );
}

function reportCollapsed(element: DataElement, layout: Layout): boolean {
  // Text copied from a web page may have a line break in place of a blank.
  const value = element.value.replace(/\s+/g, (run) => (/[^ ]/.test(run) ? ' ' : run));
  if (!element.shifted || value.length >= layout.length || !/\S \S/.test(value) || /\S {2}/.test(value))
    return false;
  const fixes = (): Fix[] => restorations(element, layout, true);
  element.report(
    messages.collapsed({ place: element.name, length: element.value.length, full: layout.length }),
    {
      fixes,
    },
  );
  return true;
}

/** The value with its missing positions blank where they may be, and marked as not coded elsewhere. */
function padded(value: string, layout: Layout): string {
  return layout.positions.reduce((text, position) => {
    const blank = text.padEnd(position.end + 1);
    const fits = judgePosition(position, blank.slice(position.start, position.end + 1)) === 'right';
    return fits ? blank : text.padEnd(position.end + 1, '|');
  }, value);
}

function fixesFor(element: DataElement, layout: Layout): Fix[] {
  const short = element.value.length < layout.length;
  if (!short && element.value.trimEnd().length > layout.length) return [];
  const value = short ? padded(element.value, layout) : element.value.slice(0, layout.length);
  const wrong = positionFaultsIn(layout, value).filter(
    ({ verdict, text }) => verdict === 'wrong' && text.trim() !== '',
  );
  // Invalid codes suggest that the positions have moved. Padding or trimming would only hide that.
  if (wrong.some(({ position }) => element.shifted || position.end >= element.value.length)) return [];
  return [safe(fix(short ? messages.pad() : messages.trim(), element.replace(value)), !short)];
}

export const rule: Rule = {
  id: 'coded-length',
  severity: 'error',
  title: { en: 'Length of a coded value', cs: 'Délka kódovaného údaje' },
  description: {
    en: 'The leader or 008 has the wrong length, so its positions are not checked. Where a web page collapsed the blanks, the fix puts the parts back. Other coded values of the wrong length get a warning.',
    cs: 'Návěští nebo pole 008 má chybnou délku, a jeho pozice se proto nekontrolují. Pokud mezery sloučila webová stránka, oprava vrátí údaje na jejich místa. Chybná délka jiných kódovaných údajů vyvolá varování.',
  },
  flavours: EVERY_FLAVOUR,
  each: 'element',
  where: (place) => hasPositions(place) || place.tag === LEADER_TAG,
  check(element) {
    const { value, layout } = element;
    const { length } = value;
    if (!layout) {
      if (element.name === LEADER_TAG && length !== LEADER_LENGTH)
        element.report(messages.length({ place: LEADER_TAG, length, full: LEADER_LENGTH }));
      return;
    }
    if ((length >= layout.minLength && length <= layout.length) || (length === 0 && !element.shifted)) return;
    // Without a known type of material, the layout is only the part common to all.
    if (!element.shifted && element.occurrence.definition?.types.length && !layout.type) return;
    if (reportCollapsed(element, layout)) return;
    const message = messages.length({ place: element.name, length, full: layout.length });
    const fixes = (): Fix[] => {
      const simple = fixesFor(element, layout);
      return simple.length === 0 && element.shifted ? restorations(element, layout, false) : simple;
    };
    element.report(message, { severity: element.shifted ? 'error' : 'warning', fixes });
  },
};
