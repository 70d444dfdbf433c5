export { derivedRecord } from './derive.ts';
export { fieldOffers } from './fields.ts';
export type { FieldOffer, OfferContext } from './offer.ts';
export { siglaEdits } from './sigla.ts';
export { cataloguingLanguage, offerKind, valueOffers, type ValueOffer } from './values.ts';
