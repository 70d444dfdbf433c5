import type { ReactElement } from 'react';
import { useEffect, useState } from 'react';
import type { Comparison } from '../../compare/index.ts';
import { compareRecords } from '../../compare/index.ts';
import type { Inspector } from '../../inspect/index.ts';
import type { MarcRecord, Message, RecordState } from '../../record/index.ts';
import {
  defineMessages,
  detectFlavour,
  faultMessage,
  flavourOf,
  marc21Flavour,
  settle,
} from '../../record/index.ts';
import { RECORD_COMMANDS } from '../commands/records.ts';
import { Buttons, Fault } from '../dialogs/parts.tsx';
import { FLAVOUR_NAMES } from '../names.ts';
import { useScreen } from '../screen.ts';
import { t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';
import type { Duplicate } from './Merge.tsx';
import { Merge } from './Merge.tsx';

const messages = defineMessages({
  noRecord: {
    en: 'Open a record to merge into first.',
    cs: 'Nejprve otevřete záznam, do kterého chcete slučovat.',
  },
  unimarc: {
    en: 'The record on the screen is in UNIMARC and the other one in MARC 21. Continue in MARC 21 to compare them.',
    cs: 'Zobrazený záznam je v UNIMARCu a druhý v MARC 21. Chcete-li je porovnat, pokračujte v MARC 21.',
  },
  unlike: {
    en: 'Records of different kinds cannot be merged: {left} and {right}.',
    cs: 'Záznamy různého druhu nelze sloučit: {left} a {right}.',
  },
  converted: { en: '{source} (converted from UNIMARC)', cs: '{source} (převedeno z UNIMARCu)' },
});

type Prepared =
  | { readonly comparison: Comparison; readonly inspector: Inspector; readonly converted: boolean }
  | { readonly refusal: Message; readonly convertible?: boolean };

async function prepare(state: RecordState | undefined, other: MarcRecord): Promise<Prepared> {
  if (!state) return { refusal: messages.noRecord() };
  const [ours, theirs] = [flavourOf(state), detectFlavour(other)];
  if (ours !== theirs && ours !== marc21Flavour(theirs)) {
    if (marc21Flavour(ours) === theirs) return { refusal: messages.unimarc(), convertible: true };
    return { refusal: messages.unlike({ left: t(FLAVOUR_NAMES[ours]), right: t(FLAVOUR_NAMES[theirs]) }) };
  }
  await workspace.inspectorFor(state);
  const inspector = await workspace.inspectorFor({ record: other });
  const conversion =
    ours === theirs ? undefined : inspector.convert(settle(other).record, theirs, undefined, false);
  const comparison = compareRecords(state, conversion?.record ?? other, inspector.specification(ours));
  return { comparison, inspector, converted: conversion !== undefined };
}

export function Compare(): ReactElement {
  const { record, source = '' } = useScreen((screen) => screen.compared) ?? {};
  return <CompareWith record={record} source={source} />;
}

interface Props {
  readonly record: MarcRecord | undefined;
  readonly source: string;
  readonly duplicate?: Duplicate;
}

/** Brings a record and the one on the screen to one format, or says why they cannot be compared. */
export function CompareWith({ record, source, duplicate }: Props): ReactElement {
  const state = useWorkspace(({ current }) => current?.state);
  const [prepared, setPrepared] = useState<Prepared>();
  useEffect(() => {
    let isWanted = true;
    if (record)
      void prepare(state, record)
        .catch((error: unknown) => ({ refusal: faultMessage(error) }))
        .then((result) => isWanted && setPrepared(result));
    return () => void (isWanted = false);
  }, [state, record]);

  if (!prepared) return <div className={duplicate && 'merge'} aria-busy />;
  if ('comparison' in prepared)
    return (
      <Merge
        {...prepared}
        duplicate={duplicate}
        source={prepared.converted ? t(messages.converted({ source })) : source}
      />
    );
  const { label, run } = RECORD_COMMANDS.continueInMarc21;
  return (
    <div className="stack">
      <Fault>{t(prepared.refusal)}</Fault>
      <Buttons>
        {prepared.convertible && (
          <button type="button" className="primary" onClick={run}>
            {t(label)}
          </button>
        )}
      </Buttons>
    </div>
  );
}
