import { expect, test } from 'vitest';
import { overwrite } from '../record/index.ts';
import { book, lines } from '../record/records.test-data.ts';
import { placeBeforeStamps, placeInStamped, stamp } from './stamps.ts';

const SETTINGS = { stampTime: true, stampAgency: true, stampStatus: true, sigla: 'ABA001' };
const time = '20240506070809.0';
const stamped = (after, flavour = 'marc21-bib', before = after) =>
  stamp(after, flavour, { time, isNew: false, before, after }, SETTINGS);
const withStatus = (status) => ({ ...book(), leader: overwrite(book().leader, 5, status) });

test.each([
  ['marc21-bib', '040 ## $aX$dABA001', ['040 ## $aX$dABA001']],
  ['marc21-bib', '040 ## $aX$dABA001$dY', ['040 ## $aX$dABA001$dY$dABA001']],
  ['marc21-bib', '245 00 $aX', ['040 ## $dABA001', '245 00 $aX']],
  ['unimarc-bib', '801 #2 $aCZ$bABA001', ['801 #2 $aCZ$bABA001']],
])('the library is named, but not twice in a row: %s %s', (flavour, line, expected) => {
  expect(lines(stamped(book(line), flavour).record)).toEqual([`005 ${time}`, ...expected]);
});

test.each([
  ['marc21-bib', 'n', 'n', 'c'],
  ['marc21-bib', 'd', 'd', 'd'],
  ['marc21-auth', 'x', 'x', 'x'],
  ['marc21-auth', 'o', 'o', 'o'],
  ['marc21-bib', 'c', 'n', 'n'],
])('%s with status %s, left as %s, goes out as %s', (flavour, before, after, expected) => {
  expect(stamped(withStatus(after), flavour, withStatus(before)).record.leader[5]).toBe(expected);
});

test('a 005 that was removed stays away', () => {
  expect(lines(stamped(book(), 'marc21-bib', book(`005 ${time}`)).record)).toEqual(['040 ## $dABA001']);
});

test('places are found on either side of the stamps', () => {
  const result = stamped(book('001 1', '040 ## $aX$erda'));
  const [before, after] = [1, 2].map((at) => ({ tag: '040', field: at, subfield: at }));
  expect(placeInStamped(result, before)).toEqual(after);
  expect(placeBeforeStamps(result, after)).toEqual(before);
  expect(placeBeforeStamps(result, { tag: '005', field: 1 })).toBeUndefined();
  expect(placeBeforeStamps(result, { tag: '040', field: 2, subfield: 1 })).toBeUndefined();
});
