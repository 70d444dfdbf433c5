import type { Finding, Location, MarcRecord } from '../../record/index.ts';
import { LEADER_TAG, defineMessages } from '../../record/index.ts';
import type { Encoding } from '../entry.ts';
import { notice, warning } from '../report.ts';
import { CODING_POSITION, legacySets } from './declaration.ts';
import type { Certainty } from './guess.ts';
import { UNDECODABLE } from './tables.ts';

const messages = defineMessages({
  encodingGuessed: {
    en: 'The record is not in UTF-8. Its bytes fit {encoding} best; if letters look wrong, choose another encoding.',
    cs: 'Záznam není v UTF-8. Jeho bajtům nejlépe odpovídá {encoding}; jsou-li písmena chybná, zvolte jiné kódování.',
  },
  encodingUnrecognised: {
    en: 'No encoding that Lístek reads fits this text well. It was read as {encoding}, so letters are probably wrong. Choose another encoding, or export the file again in UTF-8.',
    cs: 'Tomuto textu dobře neodpovídá žádné kódování, které Lístek čte. Byl načten jako {encoding}, takže písmena jsou nejspíš chybná. Zvolte jiné kódování, nebo soubor znovu exportujte v UTF-8.',
  },
  encodingConverted: {
    en: 'The record was converted from {encoding} to Unicode.',
    cs: 'Záznam byl převeden z kódování {encoding} do Unicode.',
  },
  leaderNotUnicode: {
    en: 'The record is in UTF-8, though its leader did not say so. Leader/09 was set to “a”.',
    cs: 'Záznam je v UTF-8, ačkoli to návěští neuvádělo. Pozice 09 návěští byla nastavena na „a“.',
  },
  setsNotUnicode: {
    en: 'The record is in UTF-8 and was read so, though 100 $a names the character sets “{sets}”.',
    cs: 'Záznam je v UTF-8 a byl tak načten, ačkoli pole 100 $a uvádí znakové sady „{sets}“.',
  },
  declareUnicode: { en: 'Declare Unicode (50)', cs: 'Uvést Unicode (50)' },
  undecodable: {
    en: 'Field {tag} holds bytes that are no character in {encoding}; “�” stands in their place. Retype the text, or choose another encoding.',
    cs: 'Pole {tag} obsahuje bajty, které v kódování {encoding} nejsou žádným znakem; na jejich místě je „�“. Přepište text, nebo zvolte jiné kódování.',
  },
});

export const MISLABEL_RULE = 'encoding-mislabelled';

export function encodingName(encoding: Encoding): string {
  if (encoding === 'kamenicky') return 'Kamenický';
  return encoding.toUpperCase().replace('WINDOWS', 'Windows').replace('ISO-', 'ISO ');
}

export function conversionNotice(encoding: Encoding, certainty: Certainty): Finding {
  const values = { encoding: encodingName(encoding) };
  if (certainty === 'unfit') return warning('encoding-unrecognised', messages.encodingUnrecognised(values));
  return certainty === 'guessed'
    ? notice('encoding-guessed', messages.encodingGuessed(values))
    : notice('encoding-converted', messages.encodingConverted(values));
}

/** For a record whose bytes are UTF-8: a notice if it says otherwise. `leader` is its `unicodeLeader`. */
export function mislabelNotices(record: MarcRecord, leader: string): Finding[] {
  if (leader !== record.leader) {
    const location = { tag: LEADER_TAG, start: CODING_POSITION, end: CODING_POSITION };
    return [notice(MISLABEL_RULE, messages.leaderNotUnicode(), location)];
  }
  const legacy = legacySets(record);
  if (!legacy) return [];
  const fix = { label: messages.declareUnicode(), safe: true, edits: [legacy.edit] };
  return [notice(MISLABEL_RULE, messages.setsNotUnicode({ sets: legacy.sets }), legacy.location, [fix])];
}

/** A warning for each field in which decoding left a U+FFFD. */
export function undecodableWarnings({ leader, fields }: MarcRecord, encoding: Encoding): Finding[] {
  const places: Location[] = leader.includes(UNDECODABLE) ? [{ tag: LEADER_TAG }] : [];
  fields.forEach((field, at) => {
    const place = { tag: field.tag, field: at };
    const subfields = field.kind === 'data' ? field.subfields : [];
    const subfield = subfields.findIndex(
      ({ code, value }) => code === UNDECODABLE || value.includes(UNDECODABLE),
    );
    const rest = field.tag + (field.kind === 'data' ? field.ind1 + field.ind2 : field.value);
    if (subfield >= 0) places.push({ ...place, subfield, code: subfields[subfield]?.code });
    else if (rest.includes(UNDECODABLE)) places.push(place);
  });
  return places.map((place) =>
    warning(
      'undecodable-bytes',
      messages.undecodable({ tag: place.tag, encoding: encodingName(encoding) }),
      place,
    ),
  );
}
