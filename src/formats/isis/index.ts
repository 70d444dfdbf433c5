export { IsisReader } from './read.ts';
export { isIsis } from './split.ts';
