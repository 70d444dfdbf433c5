// Measures the built app in Chromium.
import serve from '../server.ts';
import { authorities } from './browser-authorities.ts';
import { harderFile, largeFile } from './browser-file.ts';
import { firstVisit, keys } from './browser-typing.ts';
import type { Figure } from './browser-visit.ts';
import type { Samples } from './samples.ts';

const MEASURES = {
  visit: firstVisit,
  keys,
  file: largeFile,
  unimarc: harderFile('unimarc', 'UNIMARC records'),
  'windows-1250': harderFile('windows-1250', 'records in Windows-1250'),
  authorities,
};

/** `only` names the measures to take; all of them without it. */
export async function browserFigures(
  samples: Samples,
  runs: number,
  only?: readonly string[],
): Promise<Figure[]> {
  const stop = await serve();
  try {
    const figures: Figure[] = [];
    for (const [name, measure] of Object.entries(MEASURES)) {
      if (only && !only.includes(name)) continue;
      console.error(`Measuring ${name} in the browser…`);
      figures.push(...(await measure(samples, runs)));
    }
    return figures;
  } finally {
    stop();
  }
}
