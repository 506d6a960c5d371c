import type { Exporter } from '../exporter.ts';
import { writeLatex } from './latex.ts';
import { writeMjcf } from './mjcf.ts';
import { writeStudy } from './study.ts';
import { writeAnalysis, writeDh, writeDrive, writeForces } from './tables.ts';
import { writeUrdf } from './urdf.ts';

const TABLE = { group: 'Tables', extension: 'csv', mediaType: 'text/csv' } as const;
/** A hyperbolic motion is no motion of space. */
const IN_SPACE = { group: 'Programs', geometries: ['planar', 'spherical', 'spatial'], options: [] } as const;

export const PROGRAM_EXPORTERS: Exporter[] = [
  {
    ...TABLE,
    name: 'dh',
    title: 'Denavit–Hartenberg tables',
    description: 'θ, d, a and α for each loop and for the main chain, in the standard convention.',
    options: [],
    write: writeDh,
  },
  {
    ...TABLE,
    name: 'analysis',
    title: 'Analysis',
    description: 'Joint angles, speed ratios, the tracer’s motion and transmission angles over the cycle.',
    options: ['frames', 'at', 'duration'],
    write: writeAnalysis,
  },
  {
    ...TABLE,
    name: 'forces',
    title: 'Forces',
    description:
      'The motor’s torque and the force in each pin over the cycle, for a load at the pen and the parts’ weight.',
    geometries: ['planar', 'spherical'],
    options: ['frames', 'at', 'load', 'drag', 'upright', 'density'],
    write: writeForces,
  },
  {
    ...TABLE,
    name: 'drive',
    title: 'Driving law',
    description: 'Time and motor angle for a controller: constant motor speed, constant tracer speed, or rest to rest.',
    options: ['law', 'between', 'duration', 'frames'],
    write: writeDrive,
  },
  {
    ...IN_SPACE,
    name: 'mjcf',
    title: 'MuJoCo model',
    description: 'MJCF with the loops closed by constraints, and a motor on the driver.',
    extension: 'xml',
    mediaType: 'application/xml',
    write: writeMjcf,
  },
  {
    ...IN_SPACE,
    name: 'urdf',
    title: 'URDF',
    description: 'A spanning tree for ROS and its simulators, with the closing joints listed.',
    extension: 'urdf',
    mediaType: 'application/xml',
    write: writeUrdf,
  },
  {
    ...IN_SPACE,
    name: 'study',
    title: 'Study parameters',
    description:
      'The motion and its factors as eight numbers each, as rational-linkages takes them. The app reads it back.',
    extension: 'json',
    mediaType: 'application/json',
    write: writeStudy,
  },
  {
    name: 'latex',
    title: 'LaTeX',
    description: 'The motion polynomial and its factorizations, for a paper.',
    group: 'Programs',
    extension: 'tex',
    mediaType: 'application/x-tex',
    options: [],
    write: writeLatex,
  },
];
