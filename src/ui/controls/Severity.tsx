import type { ReactElement } from 'react';
import type { Finding, Label, Severity } from '../../record/index.ts';
import { SEVERITIES } from '../../record/index.ts';
import { count, t } from '../translate.ts';
import { Icon } from './Icon.tsx';

export type Counts = Readonly<Record<Severity, number>>;

export const SEVERITY_NAMES: Readonly<Record<Severity, Label>> = {
  error: { en: 'Error', cs: 'Chyba' },
  warning: { en: 'Warning', cs: 'Varování' },
  notice: { en: 'Notice', cs: 'Upozornění' },
};

export function countSeverities(findings: readonly Pick<Finding, 'severity'>[]): Counts {
  const counts = { error: 0, warning: 0, notice: 0 };
  for (const { severity } of findings) counts[severity] += 1;
  return counts;
}

export function gravest(findings: readonly Pick<Finding, 'severity'>[]): Severity | undefined {
  return SEVERITIES.find((severity) => findings.some((finding) => finding.severity === severity));
}

export function SeverityIcon({ severity }: { readonly severity: Severity }): ReactElement {
  return <Icon name={severity} label={t(SEVERITY_NAMES[severity])} />;
}

export function SeverityCounts({ counts }: { readonly counts: Counts }): ReactElement {
  return (
    <span className="counts">
      {SEVERITIES.filter((severity) => counts[severity] > 0).map((severity) => (
        <span key={severity}>
          <SeverityIcon severity={severity} />
          {count(counts[severity])}
        </span>
      ))}
    </span>
  );
}
