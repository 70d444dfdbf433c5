import type { Field } from '../../record/index.ts';
import { areDefaultPositions } from '../../record/index.ts';
import type { Choice, ComparedPart, ComparedRow, Comparison } from './comparison.ts';
import {
  bareText,
  factsOf,
  isHeading,
  kindOfField,
  matches,
  nameTheSame,
  slotOf,
  wholeText,
} from './likeness.ts';

function missingParts({ left: state, specification }: Comparison, row: ComparedRow, left: Field): Choice[] {
  const { ownPositions, dependentPositions } = factsOf(specification);
  const governing: Readonly<Record<string, string | undefined>> = dependentPositions;
  const defaults = (left.kind === 'control' && state.defaults?.[row.at ?? -1]) || '';
  const isMissing = ({ place, code, start, uncoded, right = '' }: ComparedPart): boolean => {
    if (start === undefined) {
      if (left.kind === 'control' || code === undefined || bareText(right) === '') return false;
      if (left.subfields.some((subfield) => subfield.code === code && subfield.value !== '')) return false;
      // The left field may have the same words under another code, as a subtitle typed into the title.
      return code < 'a' || bareText(right).length < 6 || !wholeText(left).includes(bareText(right));
    }
    if (ownPositions.includes(place) || /^[ |]*$/.test(right)) return false;
    const governor = row.parts.find((part) => part.place === governing[place]);
    if (governor?.choice && !isMissing(governor)) return false;
    return uncoded === true || areDefaultPositions(defaults, start, start + right.length - 1);
  };
  return row.parts.flatMap((part) => (part.choice && isMissing(part) ? part.choice : []));
}

/** All that the right record has and the left one lacks. Overwrites nothing but a template's defaults. */
export function missingChoices(comparison: Comparison): Choice[] {
  const { rows, specification } = comparison;
  const { onlyByHand, twins } = factsOf(specification);
  const present = rows.flatMap(({ left }) => left ?? []);
  const hasAlready = (field: Field): boolean => {
    const slot = slotOf(field, specification);
    return present.some((other) => {
      if (slot !== undefined && slot === slotOf(other, specification)) return true;
      const areTwins = matches(twins, field.tag) && matches(twins, other.tag);
      const isLike = areTwins || kindOfField(field) === kindOfField(other);
      return isLike && nameTheSame(field, other, specification);
    });
  };
  return rows.flatMap((row) => {
    const { tag, left, right, add } = row;
    if (!right || row.same || row.isProtected || (left && matches(onlyByHand, tag))) return [];
    if (left) {
      // The dates of one person must not go to the name of another.
      const isOnlyOne = slotOf(left, specification) !== undefined && !isHeading(tag, specification);
      if (isOnlyOne || nameTheSame(left, right, specification)) return missingParts(comparison, row, left);
    }
    if (!add || wholeText(right) === '' || hasAlready(right)) return [];
    present.push(right);
    return add;
  });
}
