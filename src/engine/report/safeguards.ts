import type { Safeguard } from '../solver/types.ts';
import { formatNumber, formatPoint } from './numbers.ts';

/** What a safeguard did, in a few words that fit inside the stepper's sentence. */
export function mentionSafeguard(safeguard: Safeguard): string {
  switch (safeguard.kind) {
    case 'moved-start':
      return 'moving the start';
    case 'shift':
      return `shifting f by ${formatNumber(safeguard.to)}`;
    case 'retry':
      return `a retry with ${safeguard.to === safeguard.from ? 'shorter steps' : `ρ = ${formatNumber(safeguard.to)}`}`;
    case 'scaling':
      return 'rescaling';
    case 'restart':
      return 'a restart of BFGS';
    case 'held':
      return 'a halt at a domain’s edge';
    case 'widening':
      return 'a detour through wider ε';
    case 'corner':
      return 'allowing for a corner';
    case 'probe':
      return 'a probe along the constraints';
    case 'nudge':
      return 'a nudge off a saddle';
    case 'restoration':
      return 'a restart from a feasible point';
    case 'multistart':
      return `a search from ${safeguard.starts} starts`;
  }
}

/** Why a safeguard acted and what it did, as a sentence of its own. */
export function describeSafeguard(safeguard: Safeguard): string {
  switch (safeguard.kind) {
    case 'moved-start':
      return `A formula has no value or no slope at the start, so the run began at ${formatPoint(safeguard.to)}.`;
    case 'shift':
      return `f + c must stay positive under the power k, so c went from ${formatNumber(safeguard.from)} to ${formatNumber(safeguard.to)}.`;
    case 'retry':
      if (safeguard.to === safeguard.from)
        return 'The solve went astray, so it was repeated with shorter steps.';
      return `With ρ = ${formatNumber(safeguard.from)} the solve found no minimum to rest in, so it was repeated with ρ = ${formatNumber(safeguard.to)} and shorter steps.`;
    case 'scaling':
      return 'Very steep formulas were scaled down by powers of ten.';
    case 'restart':
      return 'BFGS stopped short of a stationary point, so it was restarted from there.';
    case 'held': {
      const { length } = safeguard.variables;
      return `${length === 1 ? 'One variable was' : `${length} variables were`} held at the edge of a formula’s domain while the others moved.`;
    }
    case 'widening':
      return 'The ε-band was too thin for BFGS to move along, so wider bands were solved first.';
    case 'corner':
      return 'A formula has a corner here, so stationarity was judged by the gradients around it.';
    case 'probe':
      return `A search along the constraints found feasible points as far as f = ${formatNumber(safeguard.f)}.`;
    case 'nudge':
      return 'The solve stopped at a stationary point that is no minimum; a small nudge led lower.';
    case 'restoration':
      return 'The violation had stopped falling, so the solve was repeated from a feasible point.';
    case 'multistart':
      return `The best of ${safeguard.starts} other starts led lower than the local solve.`;
  }
}
