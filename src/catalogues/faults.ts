/** What can go wrong alike in either protocol. */
export const COMMON_FAULTS = {
  down: { en: 'The catalogue cannot be reached ({code}).', cs: 'Katalog není dostupný ({code}).' },
  cutOff: {
    en: 'The catalogue closed the connection in the middle of its reply.',
    cs: 'Katalog ukončil spojení uprostřed odpovědi.',
  },
  notMarc: {
    en: 'The catalogue sent something other than a MARC record.',
    cs: 'Katalog poslal něco jiného než záznam MARC.',
  },
  noTerms: { en: 'The query has nothing to search for.', cs: 'V dotazu není co hledat.' },
};
