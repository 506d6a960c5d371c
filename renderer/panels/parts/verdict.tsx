import type { JSX } from 'preact';
import type { Fix } from '../../../core/failure.ts';
import { FACTOR_KINDS } from '../../../core/linkage/linkage.ts';
import { freedomText } from '../../../core/parts/findings.ts';
import { isRing } from '../../../core/parts/kit/order.ts';
import type { Check, Fault } from '../../../core/parts/verdict/verdict.ts';
import { CHECKS } from '../../../core/parts/verdict/verdict.ts';
import { choices } from '../../state/design.ts';
import { edit } from '../../state/edit.ts';
import { openExport } from '../../state/layout.ts';
import { stopAt } from '../../state/marks.ts';
import { angle } from '../../state/playback.ts';
import { unit } from '../../state/preferences.ts';
import { partsView, spotlight } from '../../state/view.ts';
import { worded } from '../../state/wording.ts';
import { Button, Message } from '../../ui/controls.tsx';
import { formatLength, plural } from '../../ui/format.ts';
import { Icon } from '../../ui/icons.tsx';
import type { Plan } from './parts.jobs.ts';

const FORMATS = { kit: 'Whole kit', dxf: 'DXF', 'parts-svg': 'SVG', stl: 'STL', step: 'STEP', assembly: 'Assembly' };

export function FixButton({ fix }: { fix?: Fix }): JSX.Element | null {
  return fix ? <Button onClick={() => edit({ choices: fix.choices })}>{worded(fix.label)}</Button> : null;
}

function contents({ build, sheets }: Plan): string {
  if (sheets === undefined) {
    const pins = build.pins.map(({ name, length }) => `${name} ${formatLength(length, 'mm', 3)}`);
    return `${plural(build.links.length, 'link')} with hubs. Pin lengths in ${unit.value}: ${pins.join(', ')}.`;
  }
  const rings = build.parts.filter(isRing).length;
  return `${plural(build.parts.length - rings, 'part')} and ${plural(rings, 'spacer')} on ${plural(sheets, 'sheet')}, held by ${plural(build.pins.length, 'pin')}.`;
}

function show({ angle: at = 0, place }: Fault): void {
  stopAt(at);
  if (partsView.value === 'exploded') partsView.value = 'parts';
  spotlight.value = place && { place, angle: angle.value };
}

function CheckRow({ check: { name, fault }, offered }: { check: Check; offered: boolean }): JSX.Element {
  return (
    <li class={fault ? 'fails' : 'passes'}>
      <Icon name={fault ? 'close' : 'check'} />
      <div>
        {CHECKS[name]}
        <span class="unseen">{fault ? ': no' : ': yes'}</span>
        {fault && (
          <>
            <p class="hint">
              {worded(fault.cause)} {!offered && worded(fault.remedy)}
            </p>
            <div class="row">
              {(fault.place || fault.angle !== undefined) && <Button onClick={() => show(fault)}>Show me</Button>}
              {!offered && <FixButton fix={fault.fix} />}
            </div>
          </>
        )}
      </div>
    </li>
  );
}

/** A linkage in space has no verdict, and so no tick: all that is known is whether its links touch. */
export function VerdictList({ plan }: { plan: Plan }): JSX.Element {
  const { build, linkage, findings, verdict } = plan;
  const failing = verdict?.checks.filter(({ fault }) => fault) ?? [];
  const headline = verdict?.passes
    ? 'It passes the verdict.'
    : `It fails ${failing.length} of ${verdict?.checks.length} checks, and would not run.`;
  const isOffered = ({ fault }: Check, n: number, all: readonly Check[]): boolean =>
    all.slice(0, n).some((earlier) => earlier.fault?.remedy === fault?.remedy);
  const inUnit = (length: number): string => `${formatLength(length, 'mm', 2)} ${unit.value}`;
  return (
    <>
      <p class={`parts-verdict ${verdict?.passes ? 'free' : ''}`} role="status">
        <Icon name={verdict?.passes ? 'check' : verdict || !build.free ? 'warning' : 'info'} />
        {verdict ? headline : freedomText(build, linkage)}
      </p>
      {verdict && (
        <ul class="parts-checks" aria-label="Checks">
          {verdict.checks.map((check, n, all) => (
            <CheckRow key={check.name} check={check} offered={isOffered(check, n, all)} />
          ))}
        </ul>
      )}
      {verdict?.play && (
        <p class="hint">
          The pen can stray by {inUnit(verdict.play.worst)} at worst, and likely by {inUnit(verdict.play.likely)}.
        </p>
      )}
      <p class="hint">
        {verdict && !build.free && `${freedomText(build, linkage)} `}
        {contents(plan)}
      </p>
      {plan.sheets !== undefined &&
        !build.free &&
        build.crowded.length === 0 &&
        choices.value.ranking !== 'stroke' &&
        FACTOR_KINDS.some((kind) => kind === linkage.kind) && (
          <div class="row">
            <FixButton fix={{ label: 'Rank by free stroke', choices: { ranking: 'stroke' } }} />
          </div>
        )}
      {findings.map(({ text, fix, grave }) => (
        <Message key={text} tone={grave ? 'warning' : 'plain'}>
          <p>{text}</p>
          <FixButton fix={fix} />
        </Message>
      ))}
      <div class="parts-exports">
        {Object.entries(FORMATS)
          .filter(([name]) => plan.sheets !== undefined || name === 'stl')
          .map(([name, title]) => (
            <Button
              key={name}
              variant={name === 'kit' && verdict?.passes ? 'primary' : undefined}
              onClick={() => openExport(name)}
            >
              {title}
            </Button>
          ))}
      </div>
    </>
  );
}
