import { corner } from './corner.ts';
import { exactness } from './exactness.ts';
import type { Lesson } from './lesson.ts';
import { localMinima } from './localMinima.ts';
import { power } from './power.ts';
import { schedule } from './schedule.ts';
import { width } from './width.ts';

export const LESSONS: Lesson[] = [corner, width, power, exactness, schedule, localMinima];
