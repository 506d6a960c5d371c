import { type Quantity as Measured, unitNamed } from '../../core/files/tables/units.ts';

export type Quantity = Measured | 'plain';

const SIGNS: Record<string, string> = { '"': 'in', '″': 'in', "'": 'ft', '′': 'ft' };

/**
 * Turns what was typed into bare arithmetic in the field's own unit, which is worth `shown` millimetres or degrees.
 * A unit belongs to the number, fraction or bracket before it: `1/4in + 2mm`.
 */
export function withoutUnits(text: string, quantity: Quantity, shown = 1): string {
  return text
    .trim()
    .replaceAll('−', '-')
    .replace(/,(?=\d)/g, '.')
    .replace(/(?<![\d./^])(\d+) +(\d+\/\d+)/g, '($1+$2)')
    .replace(/(?<=[\d.)π]|pi)\s*((?!pi)[a-zµμ]+|["″'′°%])/gi, (whole, name: string) => {
      if (name === '%') return quantity === 'plain' ? '' : whole;
      const unit = unitNamed(SIGNS[name] ?? name);
      if (unit?.quantity !== quantity) return whole;
      return unit.size === shown ? '' : `*${unit.size / shown}`;
    });
}
