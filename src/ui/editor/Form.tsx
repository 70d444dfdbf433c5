import type { FocusEvent, ReactElement } from 'react';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { withComputedLeader } from '../../formats/index.ts';
import type { Field, MarcRecord } from '../../record/index.ts';
import { LEADER_TAG, controlField } from '../../record/index.ts';
import { definitionOf, layoutOf } from '../../spec/index.ts';
import type { Inspection } from '../../inspect/index.ts';
import { useSteps } from '../controls/drawing/useSteps.ts';
import { useWindow } from '../controls/drawing/useWindow.ts';
import { setScreen, useScreen } from '../screen.ts';
import { getState, useWorkspace, workspace } from '../workspace.ts';
import { AddField } from './AddField.tsx';
import { FieldMenu } from './FieldMenu.tsx';
import { FieldRow } from './FieldRow.tsx';
import { NO_FIELDS, keyFields } from './field-keys.ts';
import { listenForFields } from './keys/form-clipboard.ts';
import { onFormKey } from './keys/form-keys.ts';
import { useOnlineHeadings } from './headings/online-headings.ts';
import { focusStop, grant, isMissing, locationOf, stopAt } from './places.ts';
import type { Mark, Row } from './row.ts';

/** Rows are drawn this many at a time, so that a long record does not hold the page up. */
const ROWS_AT_ONCE = 8;
const SCREENFUL = 18;
const ROW_HEIGHT = 34;
const NO_MARKS: readonly Mark[] = [];
const LEADER_ROW = -1;

/** The first form is much slower to draw than later ones, which start with a whole screen of rows. */
let hasDrawn = false;

function marksByRow(marks: readonly Mark[]): Map<number, Mark[]> {
  const byRow = new Map<number, Mark[]>();
  for (const mark of marks) {
    const row = mark.location.tag === LEADER_TAG ? LEADER_ROW : mark.location.field;
    if (row !== undefined) byRow.set(row, [...(byRow.get(row) ?? []), mark]);
  }
  return byRow;
}

function onFocus({ target }: FocusEvent<HTMLElement>): void {
  const cursor = target.matches('.stop') && locationOf(target);
  if (!cursor) return;
  workspace.setCursor(cursor);
  setScreen({ markedFrom: undefined, traced: undefined });
}

interface Props {
  readonly record: MarcRecord;
  readonly inspection: Inspection;
}

export function Form({ record, inspection }: Props): ReactElement {
  const { specification, problems } = inspection;
  const form = useRef<HTMLDivElement>(null);
  const keyed = useRef(NO_FIELDS);
  const cursor = useWorkspace((state) => state.cursor);
  const request = useWorkspace((state) => state.focusRequest);
  const arrivals = useOnlineHeadings();
  const hasAuthorities = useWorkspace((state) => state.authorityFiles.length > 0) || arrivals !== undefined;
  const { chooser, expanded, markedFrom, traced } = useScreen();
  const here = cursor?.tag === LEADER_TAG ? LEADER_ROW : cursor?.field;
  const rows = useWindow(record.fields.length + 1, form, ROW_HEIGHT, (here ?? LEADER_ROW) + 1);
  const [first] = useState(() => (hasDrawn ? SCREENFUL : 1));
  const step = useSteps(Math.ceil((rows.length - first) / ROWS_AT_ONCE));
  const shown = Math.max(first + step * ROWS_AT_ONCE, (here ?? -2) + 3);
  const leader = useMemo(() => controlField(LEADER_TAG, record.leader), [record.leader]);

  useEffect(listenForFields, []);
  useEffect(() => void (hasDrawn = true), []);
  useLayoutEffect(() => {
    if (document.activeElement === document.body) form.current?.focus();
  }, []);
  useLayoutEffect(() => {
    // A field that is missing is the business of AddField.
    if (!form.current || !request || isMissing(request.location) || !grant(request)) return;
    const { location, caret } = request;
    const row =
      form.current.querySelector(`.row[data-index="${(location.field ?? LEADER_ROW) + 1}"]`) ??
      form.current.lastElementChild;
    if (!row) return;
    const stop = stopAt(row, location);
    focusStop(stop, caret);
    // A whole field stays the cursor's place only until a control in it has the focus.
    if (stop && getState().cursor === location) workspace.setCursor(locationOf(stop));
  }, [request]);

  const sources = traced ? inspection.sourcesOf(traced).map((location) => ({ location })) : [];
  const marks = marksByRow([...problems, ...sources]);
  const rowOf = (field: Field, at: number): Row => {
    const definition = definitionOf(specification, record, field);
    const isLeader = at === LEADER_ROW;
    return {
      field,
      index: isLeader ? undefined : at,
      specification,
      definition,
      layout:
        definition && field.kind === 'control' ? layoutOf(definition, record.leader, field.value) : undefined,
      marks: marks.get(at) ?? NO_MARKS,
      cursor: at === here ? cursor : undefined,
      chooser: chooser?.field === at ? chooser : undefined,
      marked:
        markedFrom !== undefined && here !== undefined && !isLeader && (at - markedFrom) * (at - here) <= 0,
      expanded: expanded.includes(field.tag),
      hasAuthorities,
      arrivals: at === here ? arrivals : undefined,
      computed:
        isLeader && expanded.includes(LEADER_TAG)
          ? withComputedLeader(inspection.settled.record).leader
          : undefined,
    };
  };
  keyed.current = keyFields(keyed.current, record.fields);
  const { keys } = keyed.current;

  return (
    <>
      <div ref={form} className="form" tabIndex={-1} onFocus={onFocus} onKeyDown={onFormKey}>
        {rows.slice(0, shown).map(([row, placement]) => (
          <FieldRow
            key={keys[row - 1] ?? 0}
            {...rowOf(record.fields[row - 1] ?? leader, row - 1)}
            {...placement}
          />
        ))}
      </div>
      <AddField specification={specification} />
      <FieldMenu />
    </>
  );
}
