import { withHeadings } from '../../authority/index.ts';
import { RULE_IDS, fixRecord } from '../../inspect/index.ts';
import { defineMessages, sortFields } from '../../record/index.ts';
import { KeyFault } from '../fault.ts';
import type { StepKinds } from '../recipe.ts';
import { SAFE_FIXES } from '../recipe.ts';
import type { Action } from './action.ts';
import { NO_EFFECT } from './action.ts';

const messages = defineMessages({
  noRule: {
    en: 'There is no rule “{rule}”. Name one as listek validate does, or write “safe” for all safe fixes.',
    cs: 'Pravidlo „{rule}“ neexistuje. Uveďte ho tak jako listek validate, nebo napište „safe“ pro všechny bezpečné opravy.',
  },
});

export const SORTING: Action = { tags: [], run: ({ record }) => ({ edits: sortFields(record) }) };

export const CONVERTING: Action = {
  tags: [],
  needsFormat: () => true,
  run({ record, flavour, accepted, inspector }) {
    const conversion = inspector.convert(record, flavour, accepted, false);
    return conversion
      ? { edits: [], converted: conversion.record, findings: conversion.findings }
      : NO_EFFECT;
  },
};

export function fixing({ fix, safe }: StepKinds['fix']): Action {
  const rule = fix === SAFE_FIXES ? undefined : fix;
  if (rule !== undefined && !RULE_IDS.has(rule)) throw new KeyFault('fix', messages.noRule({ rule }));
  return {
    tags: [],
    needsFormat: () => true,
    run({ record, flavour, inspector }) {
      const { headings, settings } = inspector;
      // A rule that the recipe names is wanted, even by a user who has switched its findings off.
      const disabled = rule === undefined ? settings.disabledRules : undefined;
      return withHeadings(headings, () => {
        const options = { rule, onlySafe: safe, disabled, headings };
        const { edits, fixed } = fixRecord(record, inspector.specification(flavour), options);
        return { edits, findings: fixed };
      });
    },
  };
}
