function written(value: unknown, indent: string): string {
  if (value === Number.POSITIVE_INFINITY || value === Number.NEGATIVE_INFINITY) return '"inf"';
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  const inner = `${indent}  `;
  const list = Array.isArray(value);
  const parts = list
    ? value.map((item) => written(item, inner))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(([key, item]) => `${JSON.stringify(key)}: ${written(item, inner)}`);
  const [open, close] = list ? '[]' : '{}';
  const flat = Object.values(value).every((item) => typeof item !== 'object');
  return flat ? open + parts.join(', ') + close : `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}

/** JSON with each vector on one line. The projective line has one infinity, written `"inf"`. */
export const writeJson = (value: unknown): string => `${written(value, '')}\n`;
