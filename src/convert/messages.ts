import type { Label } from '../record/index.ts';
import { defineMessages } from '../record/index.ts';
import type { Outcome } from './conversion.ts';
import type { Reason } from './crosswalk/rows.ts';

export const OUTCOME_LABELS: Record<Outcome, Label> = {
  converted: { cs: 'Převedeno', en: 'Converted' },
  omitted: { cs: 'Vynecháno podle standardu', en: 'Left out by rule' },
  kept: { cs: 'Uchováno v poli 886', en: 'Kept in 886' },
  reported: { cs: 'Nepřevedeno', en: 'Not converted' },
};

export const REASONS: Record<Reason, Label> = {
  table: {
    cs: 'podle dokumentace NK ČR se nepřevádí',
    en: 'the National Library’s documentation says it is not converted',
  },
  rules: {
    cs: 'konverzní pravidla pro něj v MARC 21 nemají místo',
    en: 'the conversion rules give it no place in MARC 21',
  },
  discontinued: {
    cs: 'toto národní podpole se v MARC 21 už nepoužívá',
    en: 'this national subfield is no longer used in MARC 21',
  },
  control: {
    cs: 'je to řídicí údaj formátu UNIMARC, který MARC 21 nezaznamenává',
    en: 'it is UNIMARC control data that MARC 21 does not record',
  },
  layout: {
    cs: 'pole 008 pro tento druh dokumentu takový údaj nemá',
    en: 'the 008 for this material has no such element',
  },
  silent: {
    cs: 'jeho kódy neuvádějí nic, co by MARC 21 u tohoto záznamu zaznamenával',
    en: 'its codes state nothing that MARC 21 would record here',
  },
  punctuation: { cs: 'obsahuje jen interpunkci', en: 'it holds only punctuation' },
  empty: { cs: 'je prázdné', en: 'it is empty' },
};

export const messages = defineMessages({
  omitted: { cs: '{place} se vynechává: {reason}.', en: '{place} is left out: {reason}.' },
  kept: {
    cs: 'Pole {tag} nemá v MARC 21 protějšek a je uchováno v poli 886.',
    en: 'Field {tag} has no MARC 21 counterpart and is kept in 886.',
  },
  keptUnusable: {
    cs: 'Pole {tag} nelze v této podobě převést, a proto je uchováno v poli 886.',
    en: 'Field {tag} cannot be converted as it stands, so it is kept in 886.',
  },
  keptRepeat: {
    cs: 'Pole {tag} se opakuje, ale převést lze jen první výskyt. Tento je uchován v poli 886.',
    en: 'Field {tag} is repeated, and only the first can be converted. This one is kept in 886.',
  },
  noPlace: {
    cs: '{place} („{value}“) nemá v MARC 21 místo a ve výsledku chybí.',
    en: '{place} (“{value}”) has no place in MARC 21 and is not in the result.',
  },
  placeTaken: {
    cs: '{place} („{value}“) ve výsledku chybí: jeho místo v MARC 21 je už obsazené a nelze je opakovat.',
    en: '{place} (“{value}”) is not in the result: its place in MARC 21 is taken and does not repeat.',
  },
  malformedEmbedding: {
    cs: '{place} („{value}“) nezačíná tagem vloženého pole. Následující podpole se čtou jako běžná.',
    en: '{place} (“{value}”) does not start with the tag of an embedded field. The subfields after it are read as plain ones.',
  },
  unknownCode: {
    cs: 'Kód „{value}“ v {place} nemá v MARC 21 protějšek; do {target} se zapisuje „{written}“.',
    en: 'The code “{value}” in {place} has no MARC 21 equivalent; {target} gets “{written}”.',
  },
  unknownValue: {
    cs: 'Kód „{value}“ v {place} nemá v MARC 21 protějšek a zůstává beze změny.',
    en: 'The code “{value}” in {place} has no MARC 21 equivalent and stays as it is.',
  },
  missing: {
    cs: 'Chybí {place}, takže výsledný záznam není úplný.',
    en: '{place} is missing, so the result is incomplete.',
  },
  short: {
    cs: '{place} má {#length} {length|znak|znaky|znaků} místo {expected}. Převádějí se jen pozice, které obsahuje.',
    en: '{place} has {length} characters instead of {expected}. It is converted as far as it goes.',
  },
  borrowedDate: {
    cs: 'Ve 100 $a/00-07 není platné datum uložení; 008/00-05 přebírá datum z pole {tag}.',
    en: '100 $a/00-07 holds no valid date entered; 008/00-05 takes the date in {tag}.',
  },
  noDate: {
    cs: 'Ve 100 $a/00-07 není platné datum uložení a záznam neuvádí ani jiné; v 008/00-05 jsou nuly.',
    en: '100 $a/00-07 holds no valid date entered, and the record gives no other; 008/00-05 has zeros.',
  },
  obsoleteDateType: {
    cs: 'Typ data „{value}“ se podle tabulky NK ČR převádí na „{printed}“, což dnes označuje pokračující zdroj. Dnešní kód je „{current}“.',
    en: 'The National Library’s table converts the type of date “{value}” to “{printed}”, which today describes a continuing resource. The current code is “{current}”.',
  },
  setDateType: { cs: 'Zapsat „{current}“ do 008/06', en: 'Set 008/06 to “{current}”' },
  competingEntry: {
    cs: 'Záznam může mít jen jedno hlavní záhlaví. Stává se jím pole {main}; toto pole {tag} se převádí jako {target}.',
    en: 'A record has only one main entry or heading. Field {main} becomes it; this {tag} is converted as {target}.',
  },
  unclosedNonSort: {
    cs: 'V {place} chybí k znaku pro vyloučení z řazení jeho protějšek. Znak se odstraňuje.',
    en: 'A non-sorting marker in {place} lacks its partner. The marker is removed.',
  },
  encodedTwice: {
    cs: 'Text v {place} je dvakrát zakódovaný v UTF-8 a část písmene vypadá jako znak pro vyloučení z řazení. Ve výsledku je text opraven.',
    en: 'The text of {place} is encoded in UTF-8 twice, and part of a letter looks like a non-sorting marker. The result has the text repaired.',
  },
  assumedPerson: {
    cs: 'Z {place} nelze poznat druh jména. „{value}“ se převádí jako osobní jméno.',
    en: '{place} does not say what kind of name it holds. “{value}” is converted as a personal name.',
  },
  twoStatuses: {
    cs: 'Z polí 908 a 950 vznikají dvě pole 950, ačkoli je toto pole neopakovatelné.',
    en: 'Fields 908 and 950 give two 950s, though that field does not repeat.',
  },
});
