import type { JSX } from 'preact';
import type { MechanismDraft, MechanismPin } from '../../../../core/draft/draft.ts';
import { GROUND } from '../../../../core/linkage/mechanism/connections.ts';
import { attach, toggleGround, withPin } from '../../../../core/linkage/mechanism/editing/links.ts';
import { Checkbox, Section, Select } from '../../../ui/controls.tsx';
import { NumberField } from '../../../ui/number-field.tsx';
import { TextField } from '../../../ui/text-field.tsx';

const TYPES = [
  { value: 'pin', label: 'Pin' },
  { value: 'slider', label: 'Slider' },
  { value: 'slot', label: 'Pin in a slot' },
] as const;

export interface MechanismProps {
  draft: MechanismDraft;
  onChange(draft: MechanismDraft): void;
}

/** All about one joint but its place. */
export function PinEditor({ draft, index, onChange }: MechanismProps & { index: number }): JSX.Element {
  const { name, links, type, angle = 0, held = false } = draft.pins[index];
  const change = (fields: Partial<MechanismPin>): void => onChange(withPin(draft, index, fields));
  const motor =
    draft.motor ?? draft.pins.find((pin) => pin.links.includes(GROUND) && pin.links.length > 1 && !pin.type)?.name;
  function rename(next: string): void {
    if (next) onChange({ ...withPin(draft, index, { name: next }), motor: draft.motor === name ? next : draft.motor });
  }
  function retype(next: (typeof TYPES)[number]['value']): void {
    // A joint at the free end of one link can slide only along the ground.
    const guided = next !== 'pin' && links.length === 1 ? attach(draft, index, GROUND) : draft;
    onChange(withPin(guided, index, next === 'pin' ? { type: undefined, angle: undefined } : { type: next, angle }));
  }
  return (
    <Section title={`Joint ${name}`}>
      <TextField label="Name" value={name} onChange={rename} />
      <TextField
        label="On the links"
        value={links.join(' ')}
        onChange={(text) => change({ links: text.split(/[\s,]+/).filter(Boolean) })}
      />
      <Select label="Type" value={type ?? 'pin'} options={TYPES} onChange={retype} />
      {type && (
        <NumberField label="Slides at" quantity="angle" value={angle} onChange={(next) => change({ angle: next })} />
      )}
      {type && <p class="hint">The first link, {links[0]}, is the guide.</p>}
      {!type && links.length === 1 && links[0] !== GROUND && (
        <p class="hint">On one link alone, it is a traced point.</p>
      )}
      <div class="row even">
        <Checkbox
          label="Ground"
          checked={links.includes(GROUND)}
          onChange={() => onChange(toggleGround(draft, index))}
        />
        <Checkbox
          label="Motor"
          checked={motor === name}
          onChange={(on) => onChange({ ...draft, motor: on ? name : undefined })}
        />
        <Checkbox label="Held" checked={held} onChange={(on) => change({ held: on || undefined })} />
      </div>
    </Section>
  );
}
