// What one heading says: its unit, and the roles that its words can name.
import { DOUBLE_MEANINGS, type Unit, unitNamed } from '../units.ts';

/** A role that a heading can name. Columns go together if their groups are equal: `ankle_x` and `ankle_y`. */
export interface Sense {
  role: string;
  group: string;
  /** It rests on one letter, as in `index`, and counts only if the rest of its group is there. */
  weak?: boolean;
}

export interface Heading {
  /** In lower case, without punctuation or unit. */
  name: string;
  unit?: Unit;
  /** It has a unit with a factor, such as `0.1 mm`. */
  scaled?: boolean;
  /** A time or a counter; or a speed, a force or the like. */
  kind?: 'clock' | 'other';
  senses: Sense[];
}

const LONGEST_HEADING = 200;
const wordsOf = (list: string): ReadonlySet<string> => new Set(list.split(' '));
const CLOCK = wordsOf(
  't time times timestamp stamp datetime date elapsed s sec secs second seconds ms ns nsec nsecs nanosec frame sub frames ' +
    'index idx seq id no nr n num number step sample point pose row unnamed header field zeit temps tiempo tempo punkt',
);
const OTHER = wordsOf(
  'vel velocity speed acc accel acceleration twist linear angular omega rate gyro bias force torque moment covariance ' +
    'cov likelihood confidence quality error residual std sigma dot geschwindigkeit vitesse',
);
const FILLER = wordsOf(
  'in of pos position coord coords coordinate coordinates koordinate point value field pose transform translation trans location loc',
);
const TURNING = wordsOf('orientation orient ori rot rotation rotvec euler angle angles attitude');
const QUATERNION = wordsOf('q quat quaternion');
const DIRECTION = wordsOf('dir direction');
const ANGLE = wordsOf(
  'angle ang theta th θ phi φ alpha α psi ψ rot rotation orientation heading yaw winkel ángulo angulo angolo',
);
/** The roles that a word names, wherever it stands in a heading. */
const ROLE_WORDS = new Map(
  Object.entries({
    yaw: 'yaw heading psi ψ azimuth',
    pitch: 'pitch theta θ elevation',
    roll: 'roll bank phi φ',
    radius: 'radius rho ρ',
    dx: 'cos',
    dy: 'sin',
    qw: 'qr qs',
    qx: 'qi',
    qy: 'qj',
    qz: 'qk',
  }).flatMap(([role, words]) => words.split(' ').map((word): [string, string] => [word, role])),
);
/** What is glued to an axis, as in `qx` or `xrot`, and the letters of the roles that this makes. */
const AFFIXES: readonly [affixes: ReadonlySet<string>, prefixes: readonly string[]][] = [
  [new Set([...FILLER, 'p', 't']), ['']],
  [QUATERNION, ['q']],
  [new Set([...TURNING, 'r']), ['q', 'r']],
  [new Set([...DIRECTION, 'd', 'v', 'e']), ['d']],
  [wordsOf('u k axis'), ['u', 'd']],
];
const BRACKETED = /[([{<]([^()[\]{}<>]*)[)\]}>]/g;
const PER_TIME = /\/\s*(?:s|sec|min)\b|\bs\s*\^?\s*[-−]\s*[12]|_per_|_[mr]p?s2?$/i;

/** Words, with `camelCase` taken apart. */
const split = (text: string): string[] => text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').match(/[\p{L}\d]+|°/gu) ?? [];

/** Parts a heading from its unit. A bare `m` or `in` is one only after a known name, and never after a dot. */
function withoutUnit(text: string): { words: string[]; unit?: Unit; scaled?: boolean } {
  for (const [bracket, content] of text.matchAll(BRACKETED)) {
    const unit = unitNamed(content.trim().replace(/^in\s+|\.$/gi, ''));
    const scaled = !unit && /\d|pi|π/.test(content) && (content.match(/\p{L}+/gu) ?? []).some(unitNamed);
    if (unit || scaled) return { words: split(text.replace(bracket, ' ')), unit, scaled };
  }
  const words = split(text);
  const last = words.at(-1) ?? '';
  const unit = unitNamed(last);
  const isStated = words.at(-2)?.toLowerCase() === 'in';
  if (!unit || (DOUBLE_MEANINGS.has(last.toLowerCase()) && !isStated) || text.endsWith(`.${last}`)) return { words };
  const rest = words.slice(0, -1);
  if (!/^(?:m|in|px)$/i.test(last)) return { words: rest, unit };
  // In `x_M`, M is a point.
  const isLabel = last === 'M' && text !== text.toUpperCase();
  const named = sensesOf(rest.map((word) => word.toLowerCase())).some(({ weak }) => !weak);
  return !isLabel && named ? { words: rest, unit } : { words };
}

function axisSenses(axis: string, glued: string, others: readonly string[]): Sense[] {
  // A word that tells the role beats filler, and one letter counts only if it is glued on, or is the q of `q_x`.
  const told = [glued, ...others.filter((word) => word.length > 1 || word === 'q')];
  const [affixes, prefixes] = AFFIXES.find(([set], n) => n > 0 && told.some((word) => set.has(word))) ?? AFFIXES[0];
  const isOwn = (word: string): boolean =>
    !FILLER.has(word) && !affixes.has(word) && !(prefixes[0] && TURNING.has(word));
  const group = [...others, glued].filter((word) => word && isOwn(word)).join(' ');
  const weak = glued.length > 1 && isOwn(glued) && !/^\d+$/.test(glued);
  if (axis === 'w') return glued && isOwn(glued) ? [] : [{ role: 'qw', group }];
  const roles = prefixes.map((prefix) => prefix + axis);
  return [...roles, ...(roles.includes('rz') ? ['angle'] : [])].map((role) => ({ role, group, weak }));
}

function sensesOf(words: readonly string[]): Sense[] {
  const entry = /^(?![xyz]\d)(\D*?)([0-4])([0-4])$/.exec(words.join(''));
  if (entry) return [{ role: `m${entry[2]}${entry[3]}`, group: '', weak: true }];
  const without = (at: number): string[] => words.filter((_, n) => n !== at);
  const bare = words.findLastIndex((word) => /^[xyz]$/.test(word));
  if (bare >= 0) return axisSenses(words[bare], '', without(bare));
  return words.flatMap((word, n) => {
    const group = without(n)
      .filter((other) => !FILLER.has(other) && !TURNING.has(other))
      .join(' ');
    const role = ROLE_WORDS.get(word);
    // In `orientation.w` and `rot_qx` the turn has several numbers.
    const isAngle = ANGLE.has(word) && !without(n).some((other) => /^(?:\d|\p{L}?[wxyz]|pitch|roll)$/u.test(other));
    if (role || ANGLE.has(word))
      return [...(role ? [{ role, group }] : []), ...(isAngle ? [{ role: 'angle', group }] : [])];
    const [ending, beginning] = [/^(.*)([xyzw])$/.exec(word), /^([xyzw])(.+)$/.exec(word)];
    return [
      ...(ending ? axisSenses(ending[2], ending[1], without(n)) : []),
      ...(beginning ? axisSenses(beginning[1], beginning[2], without(n)) : []),
    ];
  });
}

export function headingOf(cell: string): Heading {
  const text = cell.slice(0, LONGEST_HEADING).normalize('NFKC').trim();
  const { unit, scaled, words: written } = withoutUnit(text);
  const words = written.map((word) => word.toLowerCase());
  const name = words.filter((word) => word !== 'in').join('');
  if (PER_TIME.test(text) || words.some((word) => OTHER.has(word.replace(/\d+$/, ''))))
    return { name, kind: 'other', senses: [] };
  const isClock = words.some((word) => CLOCK.has(word)) && words.every((word) => CLOCK.has(word) || /^\d$/.test(word));
  const senses = sensesOf(words);
  const isFirm = senses.some(({ weak }) => !weak);
  const isTime = !isFirm && words.some((word) => /time|stamp/.test(word));
  if (isTime || (isClock && !unit && !/^t\d\d$/.test(name))) return { name, kind: 'clock', senses: [] };
  if (!isFirm && unit?.quantity === 'angle') senses.push({ role: 'angle', group: name });
  return { name, unit, scaled, senses };
}

/** Whether a cell reads as a column's name rather than as any other word. */
export function isKnownName(cell: string): boolean {
  const { kind, senses } = headingOf(cell);
  return kind === 'clock' || senses.some(({ role, weak }) => !weak || (role.startsWith('m') && cell.length < 8));
}
