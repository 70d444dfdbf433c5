import { defineMessages, formatPosition, isUnimarc } from '../../../../record/index.ts';
import type { PositionSpec } from '../../../../spec/index.ts';
import type { DataElement, PositionFault, Rule } from '../../../authoring/index.ts';
import { setPosition } from '../../../authoring/index.ts';
import { hasPositions, judgePosition } from '../../../coded/index.ts';

const messages = defineMessages({
  blank: {
    en: '{place} ({name}) is blank. Choose a code.',
    cs: 'Pozice {place} ({name}) není vyplněna. Zvolte kód.',
  },
  blanks: {
    en: 'Positions {place} ({name}) are blank. Choose their codes.',
    cs: 'Pozice {place} ({name}) nejsou vyplněny. Zvolte jejich kódy.',
  },
});

/** The part of a bibliographic 008 that depends on the material. The national minimal record asks for none of it. */
const MATERIAL = { start: 18, end: 34 };

function isUsual({ occurrence, layout }: DataElement, { position, verdict }: PositionFault): boolean {
  const { flavour, profile } = occurrence.review.specification;
  if (verdict === 'obsolete' || isUnimarc(flavour) || position.start >= (layout?.minLength ?? 0)) return true;
  const isMaterial = position.start >= MATERIAL.start && position.end <= MATERIAL.end;
  return profile.czech && flavour === 'marc21-bib' && occurrence.field.tag === '008' && isMaterial;
}

/** The positions as text, with neighbours joined: `29-31, 33`. */
function rangesOf(positions: readonly PositionSpec[]): string {
  let text = '';
  let from: number | undefined;
  positions.forEach(({ start, end }, at) => {
    from ??= start;
    if (positions[at + 1]?.start === end + 1) return;
    text += (text && ', ') + formatPosition(from, end);
    from = undefined;
  });
  return text;
}

/** The fill characters for the positions, with the blanks between them. None if a position has no such code. */
function filling(positions: readonly PositionSpec[], start: number): string | undefined {
  let filled = '';
  for (const position of positions) {
    const fill = '|'.repeat(position.end - position.start + 1);
    if (judgePosition(position, fill) !== 'right') return undefined;
    filled = filled.padEnd(position.start - start) + fill;
  }
  return filled;
}

function reportRun(element: DataElement, positions: readonly PositionSpec[], usual: boolean): void {
  const start = positions[0]?.start ?? 0;
  const name = { cs: '', en: '' };
  for (const { label } of positions) {
    name.cs += (name.cs && '; ') + label.cs;
    name.en += (name.en && '; ') + label.en;
  }
  const place = `${element.name}/${rangesOf(positions)}`;
  element.report((positions.length > 1 ? messages.blanks : messages.blank)({ place, name }), {
    start,
    end: positions.at(-1)?.end,
    severity: usual ? 'notice' : 'warning',
    fixes() {
      const filled = filling(positions, start);
      return filled ? [setPosition(element, start, filled)] : [];
    },
  });
}

export const rule: Rule = {
  id: 'blank-position',
  severity: 'warning',
  title: { en: 'Position left blank', cs: 'Nevyplněná pozice' },
  description: {
    en: 'A position is blank, although a blank is none of its codes. Neighbouring positions are reported together. The finding is a notice where a blank was once right, in an optional position, in UNIMARC and, in Czech practice, in 008/18-34.',
    cs: 'Pozice je prázdná, ačkoli mezera nepatří mezi její kódy. Sousední pozice se hlásí společně. O pouhé upozornění jde tam, kde mezera dříve platila, na nepovinné pozici, ve formátu UNIMARC a v české praxi na pozicích 008/18-34.',
  },
  each: 'element',
  where: hasPositions,
  check(element) {
    if (element.positionFaults.length === 0) return;
    const runs: { positions: PositionSpec[]; usual: boolean; stop: number }[] = [];
    for (const fault of element.positionFaults) {
      const { position, text, verdict } = fault;
      if (verdict === 'unlisted' || text.trim() !== '') continue;
      const usual = isUsual(element, fault);
      const run = runs.at(-1);
      // Neighbouring blank positions make one finding. For notices, valid blanks between them do not break
      // the run.
      const gap = element.value.slice(run?.stop, position.start);
      if (run?.usual === usual && (usual ? gap.trim() : gap) === '') {
        run.positions.push(position);
        run.stop = position.end + 1;
      } else runs.push({ positions: [position], usual, stop: position.end + 1 });
    }
    for (const { positions, usual } of runs) reportRun(element, positions, usual);
  },
};
