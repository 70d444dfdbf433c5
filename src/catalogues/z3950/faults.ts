import { defineMessages } from '../../record/index.ts';
import { COMMON_FAULTS } from '../faults.ts';

export const faults = defineMessages({
  ...COMMON_FAULTS,
  slow: { en: 'The catalogue did not answer in time.', cs: 'Katalog neodpověděl včas.' },
  endless: { en: 'The reply of the catalogue has no end.', cs: 'Odpověď katalogu nemá konec.' },
  loginRefused: { en: 'The catalogue refused the login.', cs: 'Katalog odmítl přihlášení.' },
  loginWanted: {
    en: 'The catalogue refused the connection. It may need a user name and password.',
    cs: 'Katalog odmítl spojení. Možná vyžaduje uživatelské jméno a heslo.',
  },
  hungUp: {
    en: 'The catalogue closed the connection without a reply.',
    cs: 'Katalog ukončil spojení bez odpovědi.',
  },
  garbage: {
    en: 'The reply of the catalogue is not valid Z39.50.',
    cs: 'Odpověď katalogu neodpovídá protokolu Z39.50.',
  },
  webPage: {
    en: 'A web page came instead of a Z39.50 reply. Check the address and port of the catalogue.',
    cs: 'Místo odpovědi Z39.50 přišla webová stránka. Zkontrolujte adresu a port katalogu.',
  },
  closed: {
    en: 'The catalogue ended the session: {reason}{detail}.',
    cs: 'Katalog ukončil relaci: {reason}{detail}.',
  },
  diagnostic: {
    en: '{meaning} (diagnostic {condition}{detail}).',
    cs: '{meaning} (diagnostika {condition}{detail}).',
  },
  unexplained: {
    en: 'The catalogue did not carry out the request, and gave no reason.',
    cs: 'Katalog požadavek nevyřídil a neuvedl důvod.',
  },
  noScan: { en: 'The catalogue cannot browse its indexes.', cs: 'Katalog neumí procházet rejstříky.' },
  unwritable: {
    en: 'The encoding of the catalogue ({encoding}) has no character “{character}”.',
    cs: 'Kódování katalogu ({encoding}) nemá znak „{character}“.',
  },
  badUse: {
    en: 'The index “{index}” of a Z39.50 catalogue must be the number of a Bib-1 use attribute.',
    cs: 'Rejstřík „{index}“ musí být u katalogu Z39.50 zadán číslem atributu Bib-1.',
  },
  badAddress: {
    en: 'The address of the catalogue must have the form z3950://host:port/database.',
    cs: 'Adresa katalogu musí mít tvar z3950://server:port/databáze.',
  },
});
