// npm runs this before it packs the project, or installs it from git.
import { ensureDependencies } from './dependencies.js';
import { ensureBuilt } from './targets.js';

ensureDependencies();
ensureBuilt();
