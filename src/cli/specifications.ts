import { readFileSync } from 'node:fs';
import type { Flavour, MarcRecord } from '../record/index.ts';
import { InputError, detectFlavour } from '../record/index.ts';
import type { SchemaData, Specification, SpecificationOptions } from '../spec/index.ts';
import { loadSpecification } from '../spec/index.ts';
import { fileFailure, inFile } from './failure.ts';
import type { Options } from './options.ts';

async function readOverlay(file: string): Promise<SchemaData> {
  const { parseOverlay } = await import('../spec/overlay.ts');
  try {
    return parseOverlay(new TextDecoder().decode(readFileSync(file)));
  } catch (error) {
    if (!(error instanceof InputError)) throw fileFailure('read', file, error);
    throw new InputError(inFile(file, error.reason));
  }
}

export async function specificationOptions({
  profile,
  overlay = [],
}: Options): Promise<SpecificationOptions> {
  return { profile, overlays: await Promise.all(overlay.map(readOverlay)) };
}

/** Gives each record the specification of its flavour, loaded when the first such record comes. */
export async function specifications(
  options: Options,
): Promise<(record: MarcRecord) => Promise<Specification>> {
  const settings = await specificationOptions(options);
  const loaded: Partial<Record<Flavour, Promise<Specification>>> = {};
  return (record) => {
    const flavour = options.flavour ?? detectFlavour(record);
    return (loaded[flavour] ??= loadSpecification(flavour, settings));
  };
}
