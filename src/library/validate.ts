import { withHeadings } from '../authority/index.ts';
import { Specifications, checkRecord } from '../inspect/index.ts';
import type { MarcRecord } from '../record/index.ts';
import { detectFlavour } from '../record/index.ts';
import { parseOverlay, profileNamed } from '../spec/index.ts';
import type { RecordOptions } from './arguments.ts';
import { expectOptions, expectRecord } from './arguments.ts';
import type { Authorities } from './authorities.ts';
import { headingsIn } from './authorities.ts';
import type { Finding } from './findings.ts';
import { publicFindings } from './findings.ts';

export interface ValidateOptions extends RecordOptions {
  /** Ids of rules to switch off. */
  readonly disable?: readonly string[];
  /** A library's own Avram overlay, parsed from JSON. It is read once, so pass the same object each time. */
  readonly overlay?: object;
  /** What `readAuthorities` gave: headings are then checked against these records. */
  readonly authorities?: Authorities;
}

const NO_OVERLAY = {};
/** By overlay, and then by profile. */
const known = new WeakMap<object, Map<string, Specifications>>();

async function specificationsFor({ overlay, profile: name }: ValidateOptions): Promise<Specifications> {
  const profile = profileNamed(name).name;
  const key = overlay ?? NO_OVERLAY;
  const byProfile = known.get(key) ?? new Map<string, Specifications>();
  known.set(key, byProfile);
  const made = byProfile.get(profile);
  if (made) return made;
  const overlays = overlay ? [{ name: '', schema: await parseOverlay(JSON.stringify(overlay)) }] : [];
  // Another call may have made them during the wait.
  const specifications = byProfile.get(profile) ?? new Specifications({ profile, overlays });
  byProfile.set(profile, specifications);
  return specifications;
}

export async function validate(record: MarcRecord, options: ValidateOptions): Promise<Finding[]> {
  expectRecord(record);
  expectOptions(options);
  const specifications = await specificationsFor(options);
  const specification = await specifications.load(options.flavour ?? detectFlavour(record));
  const headings = options.authorities && headingsIn(options.authorities);
  const findings = await withHeadings(headings, () =>
    checkRecord(record, specification, { disabled: options.disable, headings, fixes: false }),
  );
  return publicFindings(findings, options);
}
