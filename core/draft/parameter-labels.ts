/** What a free parameter means to a designer. Its `name` is for programs and files, and never changes. */
export interface ParameterLabel {
  label: string;
  /** In degrees, in mm, as the logarithm of a multiple of the usual, or as a share of the draft's size or a usual arm. */
  scale: 'angle' | 'length' | 'logarithm' | 'share' | 'plain';
}

const LABELS: readonly [name: RegExp, label: string, scale: ParameterLabel['scale']][] = [
  [/^Time from (\w+ \d+) to (\d+)$/, 'Time taken from $1 to $2', 'logarithm'],
  [/^Weight of pose (\d+)$/, 'Pull of the path towards pose $1', 'logarithm'],
  [/^Way point( \d+)?: ([xyz])$/, 'Detour$1: shift along $2', 'share'],
  [/^Way point( \d+)?: (turn.*)$/, 'Detour$1: $2', 'angle'],
  [/^(Arm \d+|\w+ crank pin): length$/, '$1: length', 'share'],
  [/^(Arm \d+|\w+ crank pin): direction$/, '$1: direction at home', 'angle'],
  [/^Axis (\d+): azimuth$/, 'Joint $1: swing its axis about z', 'angle'],
  [/^Axis (\d+): elevation$/, 'Joint $1: tilt its axis', 'angle'],
  [/^Axis (\d+): offset (\w+)$/, 'Joint $1: shift its axis $2', 'share'],
  [/^First joint: centre$/, 'First joint: when it turns fastest', 'plain'],
  [/^First joint: logarithm of the rate$/, 'First joint: how long its burst lasts', 'logarithm'],
  [/^Member of the family of cubics$/, 'Route between the poses', 'plain'],
  [/^(.*) \(°\)$/, '$1', 'angle'],
  [/^(.*) \(mm\)$/, '$1', 'length'],
  // These keep their letters, which stand in the factors that the Factors panel lists.
  [/^([a-z]|p\d+)$/, 'Main chain: place of its joints ($1)', 'plain'],
  [/^second leg (\w+)$/, 'Second leg: place of its joints ($1)', 'plain'],
];

/** By the name, so that designs which were saved earlier get their labels too. */
export function labelOf(name: string): ParameterLabel {
  const [pattern, label, scale] = LABELS.find(([known]) => known.test(name)) ?? [/^/, '', 'plain'];
  return { label: name.replace(pattern, label), scale };
}
