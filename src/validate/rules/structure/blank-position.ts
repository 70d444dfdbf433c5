import type { Label } from '../../../record/index.ts';
import { defineMessages, formatPosition, isUnimarc } from '../../../record/index.ts';
import type { Misfit } from '../../coded.ts';
import { hasPositions, judgePosition } from '../../coded.ts';
import { setPosition } from '../../fixes.ts';
import type { Rule } from '../../rule.ts';
import type { ValueSpot } from '../../scan.ts';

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

function reportRun(spot: ValueSpot, run: readonly Misfit[]): void {
  const positions = run.map(({ position }) => position);
  const [start = 0, end = 0] = [positions[0]?.start, positions.at(-1)?.end];
  const names = (language: keyof Label): string => positions.map(({ label }) => label[language]).join('; ');
  const values = {
    place: `${spot.name}/${formatPosition(start, end)}`,
    name: { cs: names('cs'), en: names('en') },
  };
  const fillable = run.every(
    ({ position, text }) => judgePosition(position, '|'.repeat(text.length)) === 'right',
  );
  const usual =
    isUnimarc(spot.owner.scan.specification.flavour) || run.every(({ verdict }) => verdict === 'obsolete');
  spot.report(messages[run.length > 1 ? 'blanks' : 'blank'](values), {
    start,
    end,
    severity: usual ? 'notice' : 'warning',
    fixes: fillable ? [setPosition(spot, start, '|'.repeat(end - start + 1))] : [],
  });
}

export const rule: Rule = {
  id: 'blank-position',
  severity: 'warning',
  title: { en: 'Position left blank', cs: 'Nevyplněná pozice' },
  description: {
    en: 'A position is blank, although a blank is none of its codes. Neighbouring positions are reported together. Where a blank was once right, and in UNIMARC, the finding is a notice.',
    cs: 'Pozice je prázdná, ačkoli mezera nepatří mezi její kódy. Sousední pozice se hlásí společně. Kde mezera dříve platila, a ve formátu UNIMARC, jde jen o upozornění.',
  },
  values: hasPositions,
  checkValue(spot) {
    if (spot.misfits.length === 0) return;
    const runs: Misfit[][] = [];
    for (const misfit of spot.misfits) {
      if (misfit.verdict === 'unlisted' || misfit.text.trim() !== '') continue;
      const run = runs.at(-1);
      if (run?.at(-1)?.position.end === misfit.position.start - 1) run.push(misfit);
      else runs.push([misfit]);
    }
    for (const run of runs) reportRun(spot, run);
  },
};
