/** `input` and `limit`: the request is at fault. `impossible`: proved. `undecided`: nothing found, nothing proved. */
export type FailureKind = 'input' | 'limit' | 'impossible' | 'undecided';

/** Where the fault lies. Lines and columns count from 1, `items` from 0. */
export interface Culprit {
  file?: string;
  line?: number;
  column?: number;
  /** The draft's poses, points or joints that are at fault. */
  items?: number[];
  /** The links of a drawn linkage that cannot move, or that the motor does not hold. */
  locked?: string[];
  loose?: string[];
}

/** A remedy that an interface can apply by itself. */
export interface Fix {
  label: string;
  /** Fields to overwrite in the draft, or in the choices. */
  draft?: Record<string, unknown>;
  choices?: Record<string, unknown>;
  geometry?: string;
}

/** A failure as plain data, fit to cross to or from a worker. */
export interface FailureReport {
  kind: FailureKind;
  reason: string;
  remedy: string;
  culprit?: Culprit;
  fix?: Fix;
}

function placeOf({ file, line, column }: Culprit = {}): string {
  const place = [file, line && `line ${line}`, column && `column ${column}`].filter(Boolean).join(', ');
  return place && `${file ? place : place[0].toUpperCase() + place.slice(1)}: `;
}

/** The only error that the core throws on purpose. Reason and remedy are whole sentences. */
export class Failure extends Error implements FailureReport {
  override readonly name = 'Failure';
  readonly kind: FailureKind;
  readonly reason: string;
  readonly remedy: string;
  readonly culprit?: Culprit;
  readonly fix?: Fix;

  constructor(kind: FailureKind, reason: string, remedy: string, culprit?: Culprit, fix?: Fix) {
    super(`${placeOf(culprit)}${reason} ${remedy}`);
    this.kind = kind;
    this.reason = reason;
    this.remedy = remedy;
    this.culprit = culprit;
    this.fix = fix;
  }

  /** The same failure, with more known about its place. */
  at(place: Culprit): Failure {
    return new Failure(this.kind, this.reason, this.remedy, { ...place, ...this.culprit }, this.fix);
  }

  report(): FailureReport {
    return { kind: this.kind, reason: this.reason, remedy: this.remedy, culprit: this.culprit, fix: this.fix };
  }
}

/** Runs `work`, and adds `place` to any failure that it throws. */
export function placed<T>(place: Culprit, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Failure ? error.at(place) : error;
  }
}

/** The result of the work, or the `Failure` that it throws. */
export function orFailure<T>(work: () => T): T | Failure {
  try {
    return work();
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}
