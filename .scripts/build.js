import { ensureDependencies } from './dependencies.js';
import { buildEverything } from './targets.js';

ensureDependencies();
buildEverything();
