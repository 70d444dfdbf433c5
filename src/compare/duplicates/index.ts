export { DuplicateFinder, type DuplicateGroup } from './finder.ts';
