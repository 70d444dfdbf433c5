import type { Flavour } from '../../record/index.ts';
import { loadSchema, toAvram } from '../../spec/index.ts';
import type { Options } from '../arguments/index.ts';
import { EXIT } from '../arguments/index.ts';
import { checkSettings } from '../run/index.ts';
import { Outputs, findInputs } from '../streams/index.ts';

export async function command(flavour: Flavour, options: Options): Promise<number> {
  const { profile, overlays } = await checkSettings(options);
  const schema = await loadSchema(flavour, { profile, overlays: overlays.map((overlay) => overlay.schema) });
  const outputs = new Outputs(findInputs(options.overlay ?? []));
  try {
    await outputs.open(options.output)(`${JSON.stringify(toAvram(schema, options.lang), null, 2)}\n`);
    outputs.commit();
    return EXIT.done;
  } finally {
    outputs.discard();
  }
}
