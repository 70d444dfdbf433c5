export {
  addSubfield,
  changeSubfield,
  changeValue,
  fix,
  insertField,
  recodeSubfield,
  removeField,
  removeSubfield,
  retag,
  safe,
  setIndicator,
  setPosition,
  setSubfields,
} from './fixes.ts';
export {
  AUTHORITIES,
  EVERY_FLAVOUR,
  MARC21,
  MARC21_BIB,
  at,
  atPlaces,
  isLocal,
  mayBeNational,
  type Place,
  type Places,
} from './places.ts';
export {
  isData,
  type DataElement,
  type Details,
  type ElementDetails,
  type FieldDetails,
  type Occurrence,
  type PositionFault,
  type Review,
  type Verdict,
} from './review.ts';
export { isRuleOn, type Content, type Rule } from './rule.ts';
