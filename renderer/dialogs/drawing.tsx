import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SMALLEST_SIZE } from '../../core/draft/scale.ts';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import { LIMITS } from '../../core/limits.ts';
import { type OfferedDrawing, offered, rescale, takeOutline, traceOf } from '../files/drawings.ts';
import { worded } from '../state/wording.ts';
import { Button, Message, Select } from '../ui/controls.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { NumberField } from '../ui/number-field.tsx';
import { Glimpse } from './glimpse.tsx';

const UNITS = ['mm', 'cm', 'm', 'in', 'ft'];

/** The one setting that this kind of file leaves open, and a button for its likeliest other value. */
function Scale({ used: { dpi, lengthUnit }, likely }: OfferedDrawing): JSX.Element {
  const units = [...new Set([...UNITS, lengthUnit ?? 'mm'])].map((value) => ({ value, label: value }));
  return (
    <>
      {dpi && (
        <NumberField
          label="Pixels to an inch"
          value={dpi}
          min={1}
          max={1e5}
          onChange={(next) => rescale({ dpi: next })}
        />
      )}
      {lengthUnit && (
        <Select label="Unit" value={lengthUnit} options={units} onChange={(next) => rescale({ lengthUnit: next })} />
      )}
      {likely && <Button onClick={() => rescale(likely)}>Use {likely.dpi ?? likely.lengthUnit}</Button>}
    </>
  );
}

function Choice({ drawing }: { drawing: OfferedDrawing }): JSX.Element {
  const { file, geometry, outlines, remarks, inDoubt } = drawing;
  const [size, setSize] = useState<number>();
  const close = (): void => {
    offered.value = undefined;
  };
  return (
    <Dialog class="drawing" title={`What should be taken from ${file.name}?`} onClose={close}>
      <div class="drawing-reading">
        <Message tone={drawing.likely || (inDoubt && !drawing.used.dpi) ? 'warning' : 'plain'}>
          <span role="status">{remarks.join(' ')}</span>
        </Message>
        {GEOMETRIES[geometry].lengthUnit && (
          <div class="drawing-scale">
            <Scale {...drawing} />
            <NumberField
              label="Longest side"
              quantity="length"
              placeholder="As drawn"
              value={size}
              min={SMALLEST_SIZE}
              max={LIMITS.coordinate.most}
              onChange={setSize}
              onClear={() => setSize(undefined)}
            />
          </div>
        )}
      </div>
      <div class="dialog-body cards">
        {outlines.map((outline, n) => (
          <button
            key={n}
            type="button"
            class="card"
            data-first={n === 0 || undefined}
            onClick={() => takeOutline(n, size)}
          >
            <Glimpse draft={traceOf(outline)} />
            <strong>{worded(outline.name)}</strong>
            <span class="hint">{outline.closed === false ? 'Open stroke' : 'Closed outline'}</span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}

/** How a drawing was read, the settings that change that, and the choice among its outlines. */
export const DrawingDialog = (): JSX.Element | null => (offered.value ? <Choice drawing={offered.value} /> : null);
