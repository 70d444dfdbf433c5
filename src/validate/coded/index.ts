export { isAfterThisYear, isRealDate } from './calendar.ts';
export { restoreBlanks } from './collapsed.ts';
export { describePeriod, periodCode, periodEdits, yearsOf } from './period.ts';
export {
  hasCodes,
  hasPositions,
  judge,
  judgeIndicator,
  judgePosition,
  listedCodes,
  positionFaultsIn,
} from './verdicts.ts';
export { areaGap, periodGap } from './coverage.ts';
export { GENRE_POSITIONS, checkContents, checkGenrePosition } from './genre.ts';
export { countriesMeant } from './countries.ts';
