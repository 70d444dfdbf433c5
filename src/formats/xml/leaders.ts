import layouts from '../../../fieldspecs/reading/short-leaders.json';
import { LEADER_LENGTH, LEADER_TAG, defineMessages, showBlanks } from '../../record/index.ts';
import type { RecordAssembly } from '../parsing/assemble.ts';
import { spreadLeader } from '../parsing/short-leader.ts';
import { excerpt, notice, warning } from '../report.ts';

const messages = defineMessages({
  leaderInParts: {
    en: 'The leader came in {count} separate elements; they were put together as “{leader}”.',
    cs: 'Návěští bylo rozděleno do {#count} {count|prvku|prvků|prvků}; bylo složeno jako „{leader}“.',
  },
  surplusLeaders: {
    en: 'The record had more than one leader. The longest was used; left out: “{text}”.',
    cs: 'Záznam měl více návěští. Bylo použito nejdelší; vynecháno: „{text}“.',
  },
});

/** Gives a record its one leader, from all the elements that claimed to be it. */
export function settleLeader(record: RecordAssembly, parts: readonly string[]): void {
  const [first] = parts;
  if (first === undefined) return;
  record.leader = first;
  if (parts.length === 1) return;
  const location = { tag: LEADER_TAG };
  const isCodes = parts.length === layouts.xmlElements.length && parts.every((part) => part.length <= 1);
  const joined = isCodes ? spreadLeader(parts, layouts.xmlElements) : parts.join('');
  if (joined.length === LEADER_LENGTH && !parts.includes(joined)) {
    record.leader = joined;
    const message = messages.leaderInParts({ count: parts.length, leader: showBlanks(joined) });
    record.findings.push(notice('leader-mended', message, location));
    return;
  }
  record.leader = parts.reduce((longest, part) => (part.length > longest.length ? part : longest));
  const text = excerpt(parts.filter((part) => part !== record.leader).join(' '));
  if (text !== '')
    record.findings.push(warning('leader-mended', messages.surplusLeaders({ text }), location));
}
