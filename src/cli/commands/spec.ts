import type { Flavour } from '../../record/index.ts';
import { loadSchema, toAvram } from '../../spec/index.ts';
import { findInputs } from '../input.ts';
import type { Options } from '../options.ts';
import { EXIT } from '../options.ts';
import { Outputs } from '../output.ts';
import { specificationOptions } from '../specifications.ts';

export async function command(flavour: Flavour, options: Options): Promise<number> {
  const schema = await loadSchema(flavour, await specificationOptions(options));
  const outputs = new Outputs(findInputs(options.overlay ?? []));
  try {
    await outputs.open(options.output)(`${JSON.stringify(toAvram(schema, options.lang), null, 2)}\n`);
    outputs.commit();
    return EXIT.done;
  } finally {
    outputs.discard();
  }
}
