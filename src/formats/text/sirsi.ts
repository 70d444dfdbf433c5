import layouts from '../../../fieldspecs/reading/short-leaders.json';
import {
  LEADER_TAG,
  controlField,
  dataField,
  defineMessages,
  isControlTag,
  showBlanks,
} from '../../record/index.ts';
import { spreadLeader } from '../parsing/short-leader.ts';
import type { Syntax, TaggedLine } from './lines/parser.ts';
import type { RecordBuilder } from './lines/record-builder.ts';
import { skip, skippedFinding } from './lines/record-builder.ts';
import { withoutPadding } from './lines/split.ts';
import { unwrap, wrappedFields } from './lines/wrapping.ts';
import { messages as shared } from './messages.ts';

// The flat text of SirsiDynix Symphony: `.245. 10|aTichá řeka`, with a boundary line above each record.

const messages = defineMessages({
  sirsiLeader: {
    en: 'Sirsi’s short leader “{codes}” was written out as “{leader}”.',
    cs: 'Zkrácené návěští systému Sirsi „{codes}“ bylo rozepsáno jako „{leader}“.',
  },
});

export const SIRSI_LINE = /^\s*\.(\d{3})\.(?=[\s|])/;
const BOUNDARY = /^\s*\*{3}\sDOCUMENT\sBOUNDARY\s\*{3}\s*$/i;
/** Names the entry form in which Symphony shows the record. */
const FORM = /^\s*FORM=\S*\s*$/i;
/** An entry that has no MARC tag, such as `.1003.` for the catalogue key. */
const OTHER_ENTRY = /^\s*\.\w{2,40}\.\s{0,8}\S{0,2}\s?\|/;
/** Stands for the lines above the leader, which is where the search for a record's start expects it. */
const HEADING = 'FMT';
const NO_TAG = '???';

function readLeader(value: string, builder: RecordBuilder): void {
  const isShort = /^[a-z]/.test(value) && value.trimEnd().length <= layouts.sirsi.length;
  builder.leader = isShort ? spreadLeader([...value], layouts.sirsi) : value;
  if (!isShort) return;
  const message = messages.sirsiLeader({ codes: showBlanks(value), leader: showBlanks(builder.leader) });
  builder.report('leader-mended', 'notice', { tag: LEADER_TAG }, message);
}

/** `rest` is what follows the dot after the tag. */
function readField(tag: string, rest: string, builder: RecordBuilder): void {
  if (tag === LEADER_TAG || isControlTag(tag)) {
    // Any further bar is the fill character.
    const value = rest.replace(/^\s*\|a|^\s/, '');
    if (tag === LEADER_TAG) readLeader(value, builder);
    else builder.fields.push(controlField(tag, value));
    return;
  }
  const head = /^\s{0,8}(?:[^\s|]\s{0,8}){0,2}(?=\|[^\s|])|^\s[\d ]{2}|/.exec(rest)?.[0] ?? '';
  const [lead = '', ...parts] = rest.slice(head.length).split(/\|(?=[^\s|])/);
  const subfields = parts.map((part) => ({ code: part.charAt(0), value: part.slice(1) }));
  if (lead.trim() !== '') {
    builder.reportField('code-supplied', 'warning', tag, shared.codeSupplied({ tag }));
    subfields.unshift({ code: 'a', value: lead });
  }
  const [ind1 = ' ', ind2] = /^\s..$/.test(head)
    ? head.slice(1).replace(/\s/g, ' ')
    : head.replace(/\s/g, '');
  const field = dataField(tag, ind1, ind2 ?? ' ', subfields);
  if (ind2 === undefined && ind1 !== ' ') builder.addWithLoneIndicator(field);
  else builder.fields.push(field);
}

export function sirsiSyntax(): Syntax<TaggedLine> {
  let key: string | undefined;
  return {
    example: '.245. 10|aTichá řeka',
    blanks: '',
    classify(line) {
      const start = line.text.slice(0, 200);
      const isBoundary = BOUNDARY.test(start);
      if (isBoundary) key = String(line.number);
      if (isBoundary || FORM.test(start)) return { ...line, key, tag: HEADING };
      const tag = SIRSI_LINE.exec(start)?.[1];
      if (tag !== undefined) return { ...line, key, tag: tag === '000' ? LEADER_TAG : tag, proof: true };
      return OTHER_ENTRY.test(start) ? { ...line, key, tag: NO_TAG, guess: true } : line;
    },
    read(lines, builder) {
      for (const { line, more } of wrappedFields(withoutPadding(lines), builder)) {
        const text = unwrap(line.text, more);
        if (line.tag !== HEADING && line.tag !== NO_TAG)
          readField(line.tag, text.replace(SIRSI_LINE, ''), builder);
        else if (line.tag === NO_TAG || more.length > 0)
          builder.findings.push(skippedFinding(skip(undefined, { ...line, text }), 'warning'));
      }
    },
  };
}
