import type { Fix } from '../../../record/index.ts';
import { LEADER_LENGTH, LEADER_TAG, defineMessages, showBlanks } from '../../../record/index.ts';
import { hasPositions, judgePosition, misfitsIn } from '../../coded.ts';
import type { Layout } from '../../../spec/index.ts';
import { restoreBlanks } from '../../collapsed.ts';
import { fix, safe } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import { EVERY_FLAVOUR } from '../../rule.ts';
import type { ValueSpot } from '../../scan.ts';

const messages = defineMessages({
  length: {
    en: '{place} must have {full} characters, not {length}. Check that each code stands in its position.',
    cs: 'Délka údaje {place} má být {full}, nikoli {length}. Ověřte, že každý kód stojí na své pozici.',
  },
  collapsed: {
    en: '{place} has {length} characters instead of {full}: its runs of blanks were collapsed, as web pages do. Put the parts back in place.',
    cs: 'Délka údaje {place} je {length} místo {full}: mezery byly sloučeny, jak to dělají webové stránky. Vraťte údaje na jejich pozice.',
  },
  restore: { en: 'Restore as {value}', cs: 'Obnovit jako {value}' },
  pad: { en: 'Fill the missing positions', cs: 'Doplnit chybějící pozice' },
  trim: { en: 'Remove the surplus blanks at the end', cs: 'Odstranit nadbytečné mezery na konci' },
});

const ILLUSTRATIONS = 18;

/** The likeliest values that differ from this one only in the lengths of its runs of blanks. */
function restorations(spot: ValueSpot, layout: Layout, wasCollapsed: boolean): Fix[] {
  const source = spot.value.replace(/\s+/g, ' ');
  // A second 008 has to go anyway.
  if (source.length > layout.length || spot.owner.occurrence > 0) return [];
  const illustrated = spot.owner.scan.data('300').some((extent) => extent.filled('b'));
  const { values, sure } = restoreBlanks(source, layout, illustrated ? ILLUSTRATIONS : undefined);
  return values.map((full) =>
    safe(fix(messages.restore({ value: showBlanks(full) }), spot.replace(full)), sure && wasCollapsed),
  );
}

function reportCollapsed(spot: ValueSpot, layout: Layout): boolean {
  // A page's source may also have been wrapped at one of the blanks.
  const value = spot.value.replace(/\s+/g, (run) => (/[^ ]/.test(run) ? ' ' : run));
  if (!spot.shifted || value.length >= layout.length || !/\S \S/.test(value) || /\S {2}/.test(value))
    return false;
  const fixes = restorations(spot, layout, true);
  spot.report(messages.collapsed({ place: spot.name, length: spot.value.length, full: layout.length }), {
    fixes,
  });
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

function fixesFor(spot: ValueSpot, layout: Layout): Fix[] {
  const short = spot.value.length < layout.length;
  if (!short && spot.value.trimEnd().length > layout.length) return [];
  const value = short ? padded(spot.value, layout) : spot.value.slice(0, layout.length);
  const wrong = misfitsIn(layout, value).filter(
    ({ verdict, text }) => verdict === 'wrong' && text.trim() !== '',
  );
  // The parts of a leader or 008 may be out of place; then another length would only hide it.
  if (wrong.some(({ position }) => spot.shifted || position.end >= spot.value.length)) return [];
  return [safe(fix(short ? messages.pad() : messages.trim(), spot.replace(value)), !short)];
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
  values: (site) => hasPositions(site) || site.tag === LEADER_TAG,
  checkValue(spot) {
    const { value, layout, name } = spot;
    const { length } = value;
    if (!layout) {
      if (name === LEADER_TAG && length !== LEADER_LENGTH)
        spot.report(messages.length({ place: name, length, full: LEADER_LENGTH }));
      return;
    }
    if ((length >= layout.minLength && length <= layout.length) || (length === 0 && !spot.shifted)) return;
    // Without a known type of material, the layout is only the part common to all.
    if (!spot.shifted && spot.owner.definition?.types.length && !layout.type) return;
    if (reportCollapsed(spot, layout)) return;
    const message = messages.length({ place: name, length, full: layout.length });
    const simple = fixesFor(spot, layout);
    const fixes = simple.length === 0 && spot.shifted ? restorations(spot, layout, false) : simple;
    spot.report(message, { severity: spot.shifted ? 'error' : 'warning', fixes });
  },
};
