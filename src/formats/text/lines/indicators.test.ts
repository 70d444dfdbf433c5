import { expect, it } from 'vitest';
import { FLAVOURS } from '../../../record/index.ts';
import { loadSpecification } from '../../../spec/index.ts';

const allowed = (indicator) =>
  indicator?.list
    ? [...indicator.list.codes.values()]
        .filter(({ deprecated }) => !deprecated)
        .map(({ code }) => code)
        .sort()
        .join('')
    : ' ';

// After a change to indicators in fieldspecs/, `npx vitest run text/indicators -u` writes the table again.
it('has a table of indicator values that agrees with the specification', async () => {
  const blocks = [];
  for (const flavour of FLAVOURS) {
    const { fields } = await loadSpecification(flavour);
    const rows = [...fields.values()]
      .map(({ tag, indicator1, indicator2 }) => [tag, allowed(indicator1), allowed(indicator2)])
      .filter(([, first, second]) => (first + second).trim() !== '')
      .map(([tag, first, second]) => `    "${tag}": ["${first}", "${second}"]`);
    blocks.push(`  "${flavour}": {\n${rows.join(',\n')}\n  }`);
  }
  await expect(`{\n${blocks.join(',\n')}\n}\n`).toMatchFileSnapshot(
    '../../../../fieldspecs/reading/indicators.json',
  );
});
