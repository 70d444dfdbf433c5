import type { KeyboardEvent, MouseEvent, ReactElement, ReactNode } from 'react';
import { memo, useEffect, useRef } from 'react';
import type { Field, Location } from '../../record/index.ts';
import {
  LEADER_TAG,
  controlField,
  formatPosition,
  isSystemTag,
  overlaps,
  sameField,
  showBlanks,
} from '../../record/index.ts';
import type { Layout } from '../../spec/index.ts';
import { layoutOf } from '../../spec/index.ts';
import type { Inspection, Stamped } from '../../inspect/index.ts';
import { placeBeforeStamps, placeInStamped } from '../../inspect/index.ts';
import type { Placement } from '../controls/drawing/useWindow.ts';
import { placed, useWindow } from '../controls/drawing/useWindow.ts';
import { visible } from '../controls/visible.ts';
import { locationOf } from '../editor/places.ts';
import { setScreen, useScreen } from '../screen.ts';
import { t } from '../translate.ts';
import { useWorkspace, workspace } from '../workspace.ts';

const LINE_HEIGHT = 18;

interface LineProps extends Placement {
  readonly field: Field;
  readonly index?: number;
  readonly layout?: Layout;
  /** The places in this line that the cursor's place became. */
  readonly lit?: readonly Location[];
}

interface PositionProps {
  readonly position: Layout['positions'][number];
  readonly text: string;
  readonly isLit: boolean;
}

/** Each key changes the length in the leader, and none of its other positions. */
const Position = memo(function Position({
  position: { start, end, label },
  text,
  isLit,
}: PositionProps): ReactElement {
  return (
    <span
      data-start={start}
      data-end={end}
      data-lit={isLit || undefined}
      title={`${formatPosition(start, end)} ${t(label)}`}
    >
      {text}
    </span>
  );
});

function codedParts(value: string, layout: Layout, lit: readonly Location[]): ReactNode[] {
  let next = 0;
  const parts = layout.positions.flatMap((position) => {
    const { start, end } = position;
    if (start < next) return [];
    const gap = value.slice(next, start);
    const isLit = lit.some((place) => place.start !== undefined && overlaps(place, { ...place, start, end }));
    next = end + 1;
    return [gap, <Position key={start} position={position} isLit={isLit} text={value.slice(start, next)} />];
  });
  return [...parts, value.slice(next)];
}

const Line = memo(
  function Line({ field, index, layout, lit, ...placement }: LineProps): ReactElement {
    return (
      <div
        {...placed((index ?? -1) + 1, placement)}
        className="line"
        data-tag={field.tag}
        data-field={index}
        data-lit={lit && true}
      >
        <b>{field.tag}</b>{' '}
        {field.kind === 'control' ? (
          layout ? (
            codedParts(visible(showBlanks(field.value)), layout, lit ?? [])
          ) : (
            visible(field.value)
          )
        ) : (
          <>
            <i>{showBlanks(field.ind1 + field.ind2)}</i>{' '}
            {field.subfields.map(({ code, value }, at) => (
              <span
                key={at}
                data-subfield={at}
                data-code={code}
                data-lit={lit?.some(({ subfield }) => subfield === at) || undefined}
              >
                {at > 0 && <wbr />}
                <b className="code">${code}</b>
                {visible(value)}
              </span>
            ))}
          </>
        )}
      </div>
    );
  },
  (a, b) =>
    a.index === b.index &&
    a.layout === b.layout &&
    a.lit === b.lit &&
    a.above === b.above &&
    a.below === b.below &&
    sameField(a.field, b.field),
);

interface Props {
  readonly inspection: Inspection;
  /** The inspection's result with its stamps. Places outside these lines count without them. */
  readonly stamped: Stamped;
  readonly leader: string;
  /** System fields are left out. */
  readonly dropping: boolean;
}

/** The result, line by line. It lights up what the cursor's place became, and leads back to each part's source. */
export function Lines({ inspection, stamped, leader, dropping }: Props): ReactElement {
  const [result, { resultSpecification }] = [stamped.record, inspection];
  const lines = useRef<HTMLDivElement>(null);
  const cursor = useWorkspace((state) => state.cursor);
  const traced = useScreen((screen) => screen.traced);
  const places = traced ? [traced] : cursor?.tag ? inspection.targetsOf(cursor) : [];
  const targets = places.map((place) => placeInStamped(stamped, place));
  const rows = useWindow(result.fields.length + 1, lines, LINE_HEIGHT, (targets.at(-1)?.field ?? -1) + 1);

  useEffect(() => {
    [...(lines.current?.querySelectorAll('.line[data-lit]') ?? [])]
      .at(-1)
      ?.scrollIntoView({ block: 'nearest' });
  }, [cursor, traced]);
  useEffect(() => {
    if (traced) document.querySelector('.row[data-traced]')?.scrollIntoView({ block: 'nearest' });
  }, [traced]);

  const goToSource = (place: Location | undefined): void => {
    const target = place && placeBeforeStamps(stamped, place);
    const [source] = target ? inspection.sourcesOf(target) : [];
    if (source) workspace.goTo(source);
    // After the form has taken the focus, which clears the trace.
    setTimeout(() => setScreen({ traced: inspection.conversion || !source ? target : undefined }));
  };
  const onClick = ({ target }: MouseEvent): void => {
    if (getSelection()?.isCollapsed !== false && target instanceof Element) goToSource(locationOf(target));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const { fields } = inspection.result;
    const field = Math.min((places[0]?.field ?? -1) + (step ?? 0), fields.length - 1);
    if (step)
      setScreen({
        traced: field < 0 ? { tag: LEADER_TAG } : { tag: fields[field]?.tag ?? '', field },
      });
    else if (event.key === 'Enter') goToSource(targets[0]);
    else return;
    event.preventDefault();
  };
  const line = ([row, placement]: (typeof rows)[number]): ReactElement | false => {
    const index = row > 0 ? row - 1 : undefined;
    const field = result.fields[row - 1] ?? controlField(LEADER_TAG, leader);
    if (dropping && row > 0 && isSystemTag(field.tag)) return false;
    const definition = field.kind === 'control' ? resultSpecification.fields.get(field.tag) : undefined;
    const layout =
      definition && field.kind === 'control' ? layoutOf(definition, leader, field.value) : undefined;
    const lit = targets.filter((target) => target.field === index && target.tag === field.tag);
    return (
      <Line
        key={row}
        {...placement}
        field={field}
        index={index}
        layout={layout}
        lit={lit.length > 0 ? lit : undefined}
      />
    );
  };

  return (
    <div
      ref={lines}
      className="scroll lines"
      tabIndex={0}
      data-entrance
      onClick={onClick}
      onKeyDown={onKeyDown}
    >
      {rows.map(line)}
    </div>
  );
}
