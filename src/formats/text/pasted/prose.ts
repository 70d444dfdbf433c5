import { LEADER_TAG, isSystemTag } from '../../../record/index.ts';
import { holdsPlainValue } from '../line-form.ts';
import type { Opening, PastedLine } from './tag-line.ts';
import { WRAP_WIDTH, indentation } from '../lines/wrapping.ts';

// A title, a footer or a wrapped line may start with a number or an acronym: `200 years on`. Only the rest
// of the record can tell it from a field.

/** How the lines that are certainly fields are laid out. */
interface PasteStyle {
  /** Fields spell out their $a. */
  readonly showsCodes: boolean;
  /** There is no space between indicators and text, as in OCLC Connexion's export: `24510Title`. */
  readonly isGlued: boolean;
  /** Blank indicators take up room. */
  readonly keepsColumns: boolean;
}

interface Surroundings {
  /** The tag of the last field above; undefined above the first. */
  readonly tagAbove?: string;
  readonly below?: PastedLine;
  /** Above the record, or under it and set apart. */
  readonly isOutside: boolean;
  /** Directly under a data field. */
  readonly touches: boolean;
  /** Directly under a line long enough to have been broken. */
  readonly mayBeWrapped: boolean;
}

function styleOf(lines: readonly PastedLine[]): PasteStyle {
  const heads = lines.flatMap(({ opening, text }) =>
    opening?.kind === 'coded' && !opening.mayBeProse ? [text.slice(opening.end, opening.end + 20)] : [],
  );
  const showsCodes =
    heads.some((head) => /^[^a-z]*a/.test(head)) || lines.some(({ proof, opening }) => proof && !opening);
  return {
    showsCodes,
    isGlued: !showsCodes && lines.some(({ text }) => /^\s*\d{3}[\d ]\d[A-Z]/.test(text)),
    keepsColumns: heads.length > 0 && !heads.some((head) => /^\s?[$|‡ǂ_]a/.test(head)),
  };
}

function isProse(
  text: string,
  { tag, kind, end }: Opening,
  around: Surroundings,
  style: PasteStyle,
): boolean {
  const { tagAbove, below, isOutside, touches, mayBeWrapped } = around;
  const isOutOfOrder = tagAbove === undefined ? (below?.tag ?? '') <= tag : tag < tagAbove;
  switch (kind) {
    case 'coded':
      return mayBeWrapped && style.keepsColumns && (isSystemTag(tag) || isOutOfOrder);
    case 'value':
      return !holdsPlainValue(tag) && !text.includes('\t') && (isOutside || mayBeWrapped);
    case 'alone': {
      const hasValueBelow = below !== undefined && below.tag === undefined;
      return !hasValueBelow && (isOutside || (touches && !/[\s#]/.test(text.trim())));
    }
    case 'implied': {
      const afterTag = text.slice(end, end + 3);
      if (style.showsCodes && (isOutside || mayBeWrapped || /^\d\s/.test(afterTag))) return true;
      return (isOutside && isOutOfOrder) || (!style.isGlued && /^\d(\d\S|[.-])/.test(afterTag));
    }
  }
}

/** Removes the tag from each line that starts like a field but is prose or the rest of a wrapped line. */
export function untagProse(lines: readonly PastedLine[]): PastedLine[] {
  const style = styleOf(lines);
  const lastSure = lines.findLastIndex((line) => line.proof);
  let field: PastedLine | undefined;
  return lines.map((line, at) => {
    const { opening, text, gap, number } = line;
    if (opening?.mayBeProse && opening.tag !== LEADER_TAG) {
      const above = lines[at - 1];
      const touches = gap === 0 && field !== undefined && field.opening?.kind !== 'value';
      const around = {
        tagAbove: field?.tag,
        below: lines[at + 1],
        isOutside: field === undefined || (at > lastSure && (gap > 0 || above?.tag === undefined)),
        touches,
        mayBeWrapped: touches && (above?.text.length ?? 0) >= WRAP_WIDTH,
      };
      const isIndented = touches && indentation(text) > indentation(field?.text ?? '');
      if (isIndented || isProse(text, opening, around, style)) return { text, gap, number };
    }
    if (opening) field = line;
    return line;
  });
}
