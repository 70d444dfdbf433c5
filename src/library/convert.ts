import { Converters, conversionReport } from '../inspect/index.ts';
import type { MarcRecord } from '../record/index.ts';
import { detectFlavour } from '../record/index.ts';
import { profileNamed } from '../spec/index.ts';
import type { RecordOptions } from './arguments.ts';
import { expectOptions, expectRecord } from './arguments.ts';
import type { Finding } from './findings.ts';
import { publicFindings } from './findings.ts';

export interface ConvertOptions extends RecordOptions {
  /** Ids of conversion rules whose fix is applied to the result instead of being reported. */
  readonly accept?: readonly string[];
}

export interface Conversion {
  readonly record: MarcRecord;
  /** Placed in the source record. They name all that did not reach a MARC 21 field of its own. */
  readonly findings: readonly Finding[];
}

const converters = new Converters();

export async function convert(record: MarcRecord, options: ConvertOptions): Promise<Conversion> {
  expectRecord(record);
  expectOptions(options);
  const profile = profileNamed(options.profile).name;
  const flavour = options.flavour ?? detectFlavour(record);
  if (!converters.isReady(flavour)) await converters.prepare(flavour);
  const result = converters.convert(record, flavour, { profile, accept: options.accept });
  if (!result) return { record, findings: [] };
  return { record: result.record, findings: publicFindings(conversionReport(result), options) };
}
