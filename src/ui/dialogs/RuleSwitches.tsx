import type { ReactElement } from 'react';
import type { Label } from '../../record/index.ts';
import { profileNamed } from '../../spec/index.ts';
import type { RuleGroup } from '../../validate/index.ts';
import { RULES, RULE_GROUPS, isRuleOn } from '../../validate/index.ts';
import { t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';

const GROUP_NAMES: Readonly<Record<RuleGroup, Label>> = {
  structure: { en: 'Structure', cs: 'Struktura' },
  values: { en: 'Values', cs: 'Hodnoty' },
  agreement: { en: 'Agreement within the record', cs: 'Soulad uvnitř záznamu' },
  subject: { en: 'Subject data', cs: 'Věcné údaje' },
  national: { en: 'National fields', cs: 'Národní pole' },
  union: { en: 'Union catalogue', cs: 'Souborný katalog' },
};

interface SwitchProps {
  readonly id: string;
  readonly title?: Label;
  readonly description?: Label;
}

function RuleSwitch({ id, title, description }: SwitchProps): ReactElement {
  const on = useWorkspace((state) => !state.settings.disabledRules.includes(id));
  return (
    <label className="inline" title={description && t(description)}>
      <input
        type="checkbox"
        checked={on}
        onChange={({ target }) => void workspace.switchRule(id, target.checked)}
      />
      <span>
        {title && t(title)} <code className="hint">{id}</code>
      </span>
    </label>
  );
}

/** The profile's rules, and whatever else was switched off from the list of problems. */
export function RuleSwitches(): ReactElement {
  const { profile, disabledRules } = useWorkspace((state) => state.settings);
  const rules = RULES.filter((rule) => isRuleOn(rule, profileNamed(profile)));
  const others = disabledRules.filter((id) => !rules.some((rule) => rule.id === id));
  return (
    <div className="rule-switches">
      {others.map((id) => (
        <RuleSwitch key={id} id={id} />
      ))}
      {RULE_GROUPS.filter((group) => rules.some((rule) => rule.group === group)).map((group) => (
        <fieldset key={group}>
          <legend>{t(GROUP_NAMES[group])}</legend>
          {rules
            .filter((rule) => rule.group === group)
            .map(({ id, title, description }) => (
              <RuleSwitch key={id} {...{ id, title, description }} />
            ))}
        </fieldset>
      ))}
    </div>
  );
}
