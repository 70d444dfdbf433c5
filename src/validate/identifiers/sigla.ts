import union from '../../../fieldspecs/rules/union-catalogue.json';
import { InputError, defineMessages } from '../../record/index.ts';

const messages = defineMessages({
  notSigla: {
    en: '“{sigla}” is not a sigla: write three letters and three digits, such as ABA001.',
    cs: '„{sigla}“ není sigla: zapište tři písmena a tři číslice, např. ABA001.',
  },
});

/** A Czech library's code: three capital letters and three digits. */
export function isSigla(text: string): boolean {
  return /^[A-Z]{3}\d{3}$/.test(text);
}

/** The sigla that a text was meant to be, if case, blanks, a hyphen or O for 0 is all that is wrong. */
export function intendedSigla(text: string): string | undefined {
  const bare = text.toUpperCase().replace(/[\s.-]/g, '');
  const sigla = bare.slice(0, 3) + bare.slice(3).replaceAll('O', '0');
  return isSigla(sigla) && /\d/.test(bare) ? sigla : undefined;
}

/** The name that the union catalogue prescribes for a UTF-8 file of MARC 21: `abc001uc.mis_202612`. */
export function unionCatalogueFileName(sigla: string, format: 'mrc' | 'aleph', label: string): string {
  const library = intendedSigla(sigla);
  if (!library) throw new InputError(messages.notSigla({ sigla }));
  const plain = label.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const words = plain.split(/[^a-z0-9]+/).filter(Boolean);
  const { encoding, formats } = union.fileName;
  return [`${library.toLowerCase()}${encoding}.${formats[format]}`, ...words].join('_');
}
