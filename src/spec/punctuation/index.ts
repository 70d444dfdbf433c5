export { type Enclosure, enclosed, enclosuresOf } from './brackets.ts';
export { endingOf, openingSign, punctuate, withoutMark } from './ending.ts';
export { type Junction, displayMark, isMarked, junctionsOf, markIn } from './junctions.ts';
export { repunctuated } from './repunctuate.ts';
export { type PunctuationContext, hasPunctuation, omitsPunctuation } from './table.ts';
