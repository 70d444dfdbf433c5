import table from '../../../../../fieldspecs/rules/towns.json';
import { defineMessages, showBlanks } from '../../../../record/index.ts';
import type { Rule } from '../../../authoring/index.ts';
import { MARC21_BIB, setPosition } from '../../../authoring/index.ts';
import { countriesOfImprint } from '../../../practice/index.ts';

const messages = defineMessages({
  differs: {
    en: 'The place “{town}” calls for the country “{code}” in 008/15-17, not “{coded}”.',
    cs: 'Místu vydání „{town}“ odpovídá v 008/15-17 země „{code}“, nikoli „{coded}“.',
  },
});

const WHOLES = new Map(Object.entries(table.wholes));
const FORMER = new Map(Object.entries(table.former));

/** The country of which a state or province is part. */
const whole = (code: string): string => WHOLES.get(code.charAt(2)) ?? code;

function covers(coded: string, code: string): boolean {
  return whole(coded) === whole(code) || (FORMER.get(whole(code))?.includes(coded) ?? false);
}

export const rule: Rule = {
  id: 'place-country',
  severity: 'warning',
  title: { en: 'Country in 008 and the place of publication', cs: 'Země v poli 008 a místo vydání' },
  description: {
    en: 'The place in 260 or 264 is a well-known town outside the country in 008/15-17. A country that is not coded gets a notice.',
    cs: 'Místo v poli 260 nebo 264 je známé město, které neleží v zemi uvedené v 008/15-17. Nevyplněná země vyvolá upozornění.',
  },
  flavours: MARC21_BIB,
  each: 'record',
  check(review) {
    const { field008 } = review;
    // With several countries, 044 decides which comes first.
    if (!field008 || review.data('044')[0]?.filled('a')) return;
    const coded = field008.value.slice(15, 18).trimEnd();
    if (coded === table.various) return;
    const places = countriesOfImprint(review);
    const isUnknown = table.unknown.includes(coded);
    if (!isUnknown && field008.positionFaults.some(({ position }) => position.start === 15)) return;
    // A town that is not in the table may well lie in the coded country.
    if (!isUnknown && places.some(({ code }) => code === undefined || covers(coded, code))) return;
    const { czech } = review.specification.profile;
    // Czech practice puts a Czech place before any other, and codes no states or provinces.
    const place = places.find(({ code }) => czech && code === table.home) ?? places[0];
    if (!place?.code) return;
    const code = czech ? whole(place.code) : place.code;
    field008.report(messages.differs({ town: place.town, code, coded: showBlanks(coded.padEnd(3)) }), {
      start: 15,
      end: 17,
      severity: isUnknown ? 'notice' : 'warning',
      fixes: [setPosition(field008, 15, code.padEnd(3))],
    });
  },
};
