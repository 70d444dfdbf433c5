import type { ReactElement } from 'react';
import form from '../../../../fieldspecs/form.json';
import type { Flavour, Location } from '../../../record/index.ts';
import { formatPosition, overwrite, showBlanks } from '../../../record/index.ts';
import type { Layout, PositionSpec } from '../../../spec/index.ts';
import { togglePositions } from '../../commands/fields.ts';
import { Icon } from '../../controls/Icon.tsx';
import { t } from '../../translate.ts';
import { PositionControl } from './PositionControl.tsx';
import type { ValueProps } from './ValueInput.tsx';
import { ValueInput } from './ValueInput.tsx';
import type { Row } from '../row.ts';
import { marking } from '../row.ts';

/** By tag, or by tag and type of material: `008 books`. */
const KEY_POSITIONS: Partial<Record<Flavour, Partial<Record<string, readonly number[]>>>> = form.keyPositions;
const FOLDED_POSITIONS = 3;

interface Props extends ValueProps {
  readonly row: Row;
  readonly layout: Layout | undefined;
  readonly subfield?: number;
}

/**
 * The leader, 006, 007, 008 or a coded subfield, position by position. Folded, it shows the positions that
 * matter most, and any that has a problem or the cursor.
 */
export function CodedValue({ row, layout, subfield, ...input }: Props): ReactElement {
  const { value, onChange } = input;
  const { tag } = row.field;
  const { positions = [], minLength = 0, label: material } = layout ?? {};
  const isIn = (position: PositionSpec, { start, end = start, subfield: at }: Location): boolean =>
    at === subfield &&
    start !== undefined &&
    end !== undefined &&
    start <= position.end &&
    position.start <= end;
  const ofWhole = ({ subfield: at, start }: Location): boolean => at === subfield && start === undefined;
  const ofFlavour = KEY_POSITIONS[row.specification.flavour];
  const keys = ofFlavour?.[`${tag} ${layout?.type}`] ?? ofFlavour?.[tag];
  const places = [...row.marks.map(({ location }) => location), ...(row.cursor ? [row.cursor] : [])];
  const shown = positions.filter(
    (position, at) =>
      row.expanded ||
      (keys ? keys.includes(position.start) : at < FOLDED_POSITIONS) ||
      places.some((place) => isIn(position, place)),
  );
  const whole = marking(row.marks, ofWhole);
  const showsWhole =
    row.expanded || !layout || !!whole['data-severity'] || (!!row.cursor && ofWhole(row.cursor));
  const toggle = t(
    row.expanded
      ? { en: 'Fold the positions of {tag}', cs: 'Sbalit pozice {tag}' }
      : { en: 'All positions of {tag}', cs: 'Všechny pozice {tag}' },
    { tag },
  );

  return (
    <div className={row.expanded ? 'coded expanded' : 'coded'}>
      {shown.map((position) => {
        const { start, end, computed } = position;
        const place = formatPosition(start, end);
        const text = ((computed && row.computed) || value).padEnd(end + 1).slice(start, end + 1);
        return (
          <div
            key={place}
            className="box position"
            data-start={start}
            data-end={end}
            {...marking(row.marks, (at) => isIn(position, at))}
          >
            <span className="caption" title={t(position.label)}>
              <span className="code">{place}</span>
              <span>{t((!row.expanded && position.short) || position.label)}</span>
            </span>
            {computed ? (
              <span className="computed">
                <code>{showBlanks(text)}</code>{' '}
                <span className="meaning">{t({ en: 'computed', cs: 'dopočítá se' })}</span>
              </span>
            ) : (
              <PositionControl
                position={position}
                label={`${tag}/${place} ${t(position.label)}`}
                text={text}
                onChange={(typed) => onChange(overwrite(value.padEnd(minLength), start, typed))}
              />
            )}
          </div>
        );
      })}
      {showsWhole && (
        <div className="box raw" {...whole}>
          <span className="caption">
            {t(
              { en: 'Whole value, length {length}', cs: 'Celá hodnota, délka {length}' },
              { length: value.length },
            )}
            {material && ` · ${t(material)}`}
          </span>
          <ValueInput {...input} inputProps={{}} />
        </div>
      )}
      <button
        type="button"
        className="quiet unfold"
        tabIndex={-1}
        aria-label={toggle}
        aria-expanded={row.expanded}
        title={`${toggle} (F4)`}
        onClick={() => togglePositions(tag)}
      >
        {shown.length < positions.length && `+${positions.length - shown.length}`}
        <Icon name={row.expanded ? 'up' : 'down'} />
      </button>
    </div>
  );
}
