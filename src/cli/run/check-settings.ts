import { readFileSync } from 'node:fs';
import type { CheckSettings, Overlay } from '../../inspect/index.ts';
import { InputError } from '../../record/index.ts';
import { DEFAULT_PROFILE, parseOverlay } from '../../spec/index.ts';
import type { Options } from '../arguments/index.ts';
import { fileFailure, inFile } from '../streams/index.ts';

async function readOverlay(name: string): Promise<Overlay> {
  try {
    return { name, schema: await parseOverlay(new TextDecoder().decode(readFileSync(name))) };
  } catch (error) {
    if (!(error instanceof InputError)) throw fileFailure('read', name, error);
    throw new InputError(inFile(name, error.reason));
  }
}

/** The settings that `--profile`, `--disable` and `--overlay` give. */
export async function checkSettings(options: Options): Promise<CheckSettings> {
  const { profile = DEFAULT_PROFILE, disable = [], overlay = [] } = options;
  return { profile, disabledRules: disable, overlays: await Promise.all(overlay.map(readOverlay)) };
}
