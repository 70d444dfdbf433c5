import { defineMessages } from '../../record/index.ts';

export const messages = defineMessages({
  cutOff: {
    en: 'The {kind} archive is cut off at byte {offset}. What followed is missing.',
    cs: 'Archiv {kind} je useknutý na bajtu {offset}. Co následovalo, chybí.',
  },
  corrupt: {
    en: 'The {kind} archive is damaged near byte {offset}. What follows cannot be unpacked, and the last records may be garbled.',
    cs: 'Archiv {kind} je poškozený poblíž bajtu {offset}. Co následuje, nelze rozbalit, a poslední záznamy mohou být zkomolené.',
  },
  checksum: {
    en: 'The {kind} archive is damaged: the checksum does not match, so any of the records may be garbled.',
    cs: 'Archiv {kind} je poškozený: nesouhlasí kontrolní součet, takže kterýkoli záznam může být zkomolený.',
  },
  encrypted: {
    en: 'It is encrypted. Unpack it with its password first.',
    cs: 'Soubor je zašifrovaný. Nejprve jej rozbalte s heslem.',
  },
  method: {
    en: 'It is packed by the method {method}, which Lístek does not read. Unpack it first.',
    cs: 'Soubor je zabalen metodou {method}, kterou Lístek nečte. Nejprve jej rozbalte.',
  },
  document: {
    en: 'This is an office document ({kind}), not MARC records. Copy the records out of it as text.',
    cs: 'Toto je kancelářský dokument ({kind}), nikoli záznamy MARC. Záznamy z něj zkopírujte jako text.',
  },
  tar: {
    en: 'This is a TAR archive. Unpack it first.',
    cs: 'Toto je archiv TAR. Nejprve jej rozbalte.',
  },
  tooDeep: {
    en: 'Archives are packed in one another more than {limit} deep. Unpack it first.',
    cs: 'Archivy jsou do sebe vnořeny ve více než {limit} úrovních. Nejprve soubor rozbalte.',
  },
  noFiles: { en: 'The ZIP archive holds no file.', cs: 'Archiv ZIP neobsahuje žádný soubor.' },
  overLimit: {
    en: 'The archive unpacks to more than the limit of {limit} GB.',
    cs: 'Archiv po rozbalení překračuje limit {limit} GB.',
  },
  overRatio: {
    en: 'The archive unpacks to over {ratio} times its size, which real records do not, and at that rate passes the limit of {limit} GB. Unpack it first if you trust it.',
    cs: 'Archiv se rozbaluje na více než {ratio}násobek své velikosti, což u skutečných záznamů nebývá, a tímto tempem překročí limit {limit} GB. Pokud mu důvěřujete, nejprve jej rozbalte.',
  },
});
