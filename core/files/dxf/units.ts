import { Failure } from '../../failure.ts';
import { LENGTH_UNITS } from '../units.ts';
import type { DxfDocument } from './document.ts';

export interface Unit {
  name: string;
  millimetres: number;
}

const SURVEY_FOOT = 1_200_000 / 3937;

/** In the order of the header's $INSUNITS, from 1. */
const UNITS: readonly Unit[] = Object.entries({
  in: 25.4,
  ft: 304.8,
  miles: 1_609_344,
  mm: 1,
  cm: 10,
  m: 1e3,
  km: 1e6,
  microinches: 25.4e-6,
  mil: 0.0254,
  yd: 914.4,
  ångströms: 1e-7,
  nm: 1e-6,
  µm: 1e-3,
  dm: 100,
  dam: 1e4,
  hm: 1e5,
  Gm: 1e12,
  'astronomical units': 1.495978707e14,
  'light years': 9.4607304725808e18,
  parsecs: 3.0856775814914e19,
  'survey feet': SURVEY_FOOT,
  'survey inches': SURVEY_FOOT / 12,
  'survey yards': SURVEY_FOOT * 3,
  'survey miles': SURVEY_FOOT * 5280,
}).map(([name, millimetres]) => ({ name, millimetres }));

export function unitNamed(name: string): Unit {
  const millimetres =
    UNITS.find((unit) => unit.name === name)?.millimetres ?? LENGTH_UNITS.get(String(name).toLowerCase());
  if (millimetres) return { name, millimetres };
  throw new Failure('input', `“${name}” is no unit of length.`, 'Give mm, cm, m, in or ft.');
}

export const statedUnit = ({ header }: DxfDocument): Unit | undefined => UNITS[Number(header.get('$INSUNITS')) - 1];
