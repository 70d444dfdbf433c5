// A module of its own, so that a first visit does not fetch the readers.
export { textFromClipboard } from '../../../formats/index.ts';
