import type { Format } from '../formats/index.ts';
import type { Flavour, Label } from '../record/index.ts';
import { isSystemTag } from '../record/index.ts';
import type { Specification } from '../spec/index.ts';

export const FLAVOUR_NAMES: Readonly<Record<Flavour, Label>> = {
  'marc21-bib': { en: 'MARC 21 bibliographic', cs: 'MARC 21 bibliografický' },
  'marc21-auth': { en: 'MARC 21 authority', cs: 'MARC 21 autoritní' },
  'unimarc-bib': { en: 'UNIMARC bibliographic', cs: 'UNIMARC bibliografický' },
  'unimarc-auth': { en: 'UNIMARC authority', cs: 'UNIMARC autoritní' },
  'marc21-other': { en: 'MARC 21 holdings or other', cs: 'MARC 21 holdingový či jiný' },
};

export const FORMAT_NAMES: Readonly<Record<Format, Label>> = {
  mrc: { en: 'ISO 2709 (.mrc)', cs: 'ISO 2709 (.mrc)' },
  xml: { en: 'MARCXML (.xml)', cs: 'MARCXML (.xml)' },
  mrk: { en: 'MarcEdit text (.mrk)', cs: 'Text pro MarcEdit (.mrk)' },
  aleph: { en: 'Aleph sequential (.seq)', cs: 'Sekvenční formát Aleph (.seq)' },
  line: { en: 'Line text (.txt)', cs: 'Řádkový MARC (.txt)' },
  json: { en: 'MARC-in-JSON (.json)', cs: 'MARC-in-JSON (.json)' },
};

export { encodingName } from '../formats/index.ts';

/** For a field that the specification does not have. */
export function unknownFieldName(tag: string, { localTags }: Specification): Label {
  if (isSystemTag(tag)) return { en: 'System field', cs: 'Systémové pole' };
  return localTags?.test(tag)
    ? { en: 'Local field', cs: 'Lokální pole' }
    : { en: 'Undefined field', cs: 'Nedefinované pole' };
}

export const UNKNOWN_SUBFIELD: Label = { en: 'Undefined subfield', cs: 'Nedefinované podpole' };
export const CANCEL: Label = { en: 'Cancel', cs: 'Zrušit' };
export const CLOSE: Label = { en: 'Close', cs: 'Zavřít' };
export const NO_PATH: Label = {
  en: '“{wrong}” names no field, subfield or position.',
  cs: '„{wrong}“ neoznačuje pole, podpole ani pozici.',
};
