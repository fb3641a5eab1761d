import { parseProblem } from '../engine/problem/parse.ts';
import { computeComparison } from './comparison.ts';
import { computeFrame } from './frame.ts';
import { runSweepCells, setUpSweep } from './sweep.ts';

/** What a worker can be asked to do. Arguments and results are plain data. */
export const JOBS = { parseProblem, computeFrame, computeComparison, setUpSweep, runSweepCells };

export type Jobs = typeof JOBS;
