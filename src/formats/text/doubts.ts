import { LEADER_TAG, isSystemTag } from '../../record/index.ts';
import { holdsPlainValue } from './line-form.ts';
import type { PastedLine } from './tag-line.ts';
import { WRAP_WIDTH, indentation } from './wrapping.ts';

/** Takes the tag from each doubtful line that the rest of the record shows to be a title or a wrapped line. */
export function settleDoubts(lines: readonly PastedLine[]): PastedLine[] {
  const heads = lines.flatMap(({ opening, text }) =>
    opening?.kind === 'coded' && !opening.doubtful ? [text.slice(opening.end, opening.end + 20)] : [],
  );
  const codesAreShown =
    heads.some((head) => /^[^a-z]*a/.test(head)) || lines.some(({ proof, opening }) => proof && !opening);
  // OCLC Connexion's export has nothing between indicators and text: `24510Title`.
  const isGlued = !codesAreShown && lines.some(({ text }) => /^\s*\d{3}[\d ]\d[A-Z]/.test(text));
  const keepsColumns = heads.length > 0 && !heads.some((head) => /^\s?[$|‡ǂ_]a/.test(head));
  const lastSure = lines.findLastIndex((line) => line.proof);
  let field: PastedLine | undefined;
  return lines.map((line, at) => {
    const { opening, text, gap, number } = line;
    if (opening?.doubtful && opening.tag !== LEADER_TAG) {
      const above = lines[at - 1]?.text ?? '';
      const isLong = above.length >= WRAP_WIDTH;
      const isBelow = gap === 0 && field?.opening?.kind !== 'value' && field !== undefined;
      const isIndented = isBelow && indentation(text) > indentation(field?.text ?? '');
      const isOutside = field === undefined || (at > lastSure && gap > 0);
      const below = lines[at + 1];
      const isNoField = {
        coded:
          isBelow && isLong && keepsColumns && (isSystemTag(opening.tag) || opening.tag < (field?.tag ?? '')),
        implied:
          (!isGlued && /^\d(\d\S|[.-])/.test(text.slice(opening.end, opening.end + 3))) ||
          (codesAreShown ? isOutside || (isBelow && isLong) : !field && (below?.tag ?? '') <= opening.tag),
        value: !holdsPlainValue(opening.tag) && !text.includes('\t') && (isOutside || (isBelow && isLong)),
        alone: (!below || below.tag !== undefined) && (isOutside || (isBelow && !/\s|#/.test(text.trim()))),
      }[opening.kind];
      if (isIndented || isNoField) return { text, gap, number };
    }
    if (opening) field = line;
    return line;
  });
}
