export { lifeYears } from './life-years.ts';
export { impliedOrder, nameKey, partsOf, wording } from './name.ts';
