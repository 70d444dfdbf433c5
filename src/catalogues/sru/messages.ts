import { defineMessages } from '../../record/index.ts';
import { COMMON_FAULTS } from '../faults.ts';

export const messages = defineMessages({
  ...COMMON_FAULTS,
  certificate: {
    en: 'No secure connection to the catalogue could be made ({code}).',
    cs: 'S katalogem se nepodařilo navázat zabezpečené spojení ({code}).',
  },
  endless: {
    en: 'The catalogue sent more than {megabytes} MB in one reply, so it was cut off.',
    cs: 'Katalog poslal v jedné odpovědi přes {megabytes} MB, a spojení proto bylo ukončeno.',
  },
  garbage: { en: 'The catalogue’s reply is not SRU.', cs: 'Odpověď katalogu není v protokolu SRU.' },
  html: {
    en: 'The catalogue sent a web page instead of records (HTTP {status}).',
    cs: 'Katalog poslal místo záznamů webovou stránku (HTTP {status}).',
  },
  status: {
    en: 'The catalogue answered with the error HTTP {status}.',
    cs: 'Katalog odpověděl chybou HTTP {status}.',
  },
  login: {
    en: 'The catalogue refuses the login or access (HTTP {status}).',
    cs: 'Katalog odmítá přihlášení nebo přístup (HTTP {status}).',
  },
  elsewhere: {
    en: 'The catalogue redirects to another server, which is not followed. Correct its address in the list.',
    cs: 'Katalog přesměrovává na jiný server, kam se dotaz neposílá. Opravte jeho adresu v seznamu.',
  },
  circle: { en: 'The catalogue keeps redirecting.', cs: 'Katalog stále přesměrovává.' },
  refused: {
    en: 'The catalogue refused the search: {reason} (SRU {detail}).',
    cs: 'Katalog hledání odmítl: {reason} (SRU {detail}).',
  },
  surrogate: {
    en: 'The catalogue did not deliver this record: {reason} (SRU {detail}).',
    cs: 'Katalog tento záznam nedodal: {reason} (SRU {detail}).',
  },
  withheld: {
    en: 'The catalogue counts more hits than it delivers.',
    cs: 'Katalog hlásí více výsledků, než kolik jich dodává.',
  },
});
