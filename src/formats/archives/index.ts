export { Overflow, SIGNATURE_BYTES, packingOf } from './member.ts';
export { intactPart, membersOf, readUnpacked } from './read.ts';
