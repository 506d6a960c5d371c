import type { JSX } from 'preact';
import type { Fix } from '../../../core/failure.ts';
import { freedomText, isSound } from '../../../core/parts/findings.ts';
import { PART_RANGES } from '../../../core/parts/settings.ts';
import { choices } from '../../state/design.ts';
import { edit } from '../../state/edit.ts';
import { openExport } from '../../state/layout.ts';
import { unit } from '../../state/preferences.ts';
import { Button, Message } from '../../ui/controls.tsx';
import { formatLength, plural } from '../../ui/format.ts';
import { Icon } from '../../ui/icons.tsx';
import type { Plan } from './parts.jobs.ts';
import { changeSettings } from './settings.tsx';

const ENLARGEMENT = 1.5;
const FORMATS = { dxf: 'DXF', 'parts-svg': 'SVG', stl: 'STL', assembly: 'Assembly' };

export function FixButton({ fix }: { fix?: Fix }): JSX.Element | null {
  return fix ? <Button onClick={() => edit({ choices: fix.choices })}>{fix.label}</Button> : null;
}

function contents({ build, sheets }: Plan): string {
  if (sheets === undefined) {
    const pins = build.pins.map(({ name, length }) => `${name} ${formatLength(length, 'mm', 3)}`);
    return `${plural(build.links.length, 'link')} with hubs. Pin lengths in ${unit.value}: ${pins.join(', ')}.`;
  }
  const { plates, pins, layers } = build;
  const spacers = pins.reduce((sum, pin) => sum + pin.spacers.length, 0);
  return `${plural(plates.length, 'plate')} in ${plural(layers, 'layer')}, ${plural(pins.length, 'pin')} and ${plural(spacers, 'spacer')}, cut from ${plural(sheets, 'sheet')}.`;
}

/** Ways to a wider stroke. None is sure to give one. */
function Remedies({ plan: { build, sheets } }: { plan: Plan }): JSX.Element {
  const size = Math.round(ENLARGEMENT * build.size);
  return (
    <div class="row">
      {sheets !== undefined && choices.value.ranking !== 'stroke' && (
        <FixButton fix={{ label: 'Rank by free stroke', choices: { ranking: 'stroke' } }} />
      )}
      {size <= PART_RANGES.size.most && <Button onClick={() => changeSettings({ size })}>Try it larger</Button>}
    </div>
  );
}

export function Verdict({ plan }: { plan: Plan }): JSX.Element {
  const { build, linkage, findings } = plan;
  return (
    <>
      <p class={`parts-verdict ${isSound(build) ? 'free' : ''}`} role="status">
        <Icon name={isSound(build) ? 'check' : 'warning'} />
        {freedomText(build, linkage)}
      </p>
      <p class="hint">{contents(plan)}</p>
      {!build.free && !build.crowded.length && <Remedies plan={plan} />}
      <Exports plan={plan} />
      {findings.map(({ text, fix, grave }) => (
        <Message key={text} tone={grave ? 'warning' : 'plain'}>
          <p>{text}</p>
          <FixButton fix={fix} />
        </Message>
      ))}
    </>
  );
}

function Exports({ plan }: { plan: Plan }): JSX.Element {
  const formats = Object.entries(FORMATS).filter(([name]) => plan.sheets !== undefined || name === 'stl');
  return (
    <div class="row parts-exports">
      <span class="hint">Export</span>
      {formats.map(([name, title]) => (
        <Button key={name} onClick={() => openExport(name)}>
          {title}
        </Button>
      ))}
    </div>
  );
}
