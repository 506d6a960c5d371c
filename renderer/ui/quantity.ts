/** What one of each unit is worth, in millimetres or degrees. */
const UNITS = {
  length: { mm: 1, cm: 10, m: 1000, in: 25.4, inch: 25.4, inches: 25.4, '"': 25.4, '″': 25.4 },
  angle: { '°': 1, deg: 1, rad: 180 / Math.PI },
  plain: { '%': 1 },
} as const;

export type Quantity = keyof typeof UNITS;

/**
 * Turns what was typed into bare arithmetic in the field's own unit, which is worth `shown`.
 * A unit belongs to the number, fraction or bracket before it: `1/4in + 2mm`.
 */
export function withoutUnits(text: string, quantity: Quantity, shown = 1): string {
  const units: Record<string, number> = UNITS[quantity];
  return text
    .trim()
    .replaceAll('−', '-')
    .replace(/,(?=\d)/g, '.')
    .replace(/^(-?)(\d+) +(\d+\/\d+)/, '$1($2+$3)')
    .replace(/(?<=[\d.)π]|pi)\s*(mm|cm|m|inches|inch|in|deg|rad|["″°%])(?![a-z])/g, (whole, name: string) => {
      if (!(name in units)) return whole;
      return units[name] === shown ? '' : `*${units[name] / shown}`;
    });
}
