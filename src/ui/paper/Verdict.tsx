import { Check, CircleHelp, X } from 'lucide-react';
import type { ReactNode } from 'react';

const LOOKS = {
  holds: { Icon: Check, tone: 'good' },
  met: { Icon: Check, tone: 'good' },
  assumed: { Icon: CircleHelp, tone: 'open' },
  'does not hold': { Icon: X, tone: 'bad' },
  'not met': { Icon: X, tone: 'bad' },
};

interface VerdictProps {
  claim: ReactNode;
  verdict: keyof typeof LOOKS;
  children: ReactNode;
}

/** One line of a check: a claim, how it fared, and the evidence. */
export function Verdict({ claim, verdict, children }: VerdictProps): ReactNode {
  const { Icon, tone } = LOOKS[verdict];
  return (
    <li className="verdict" data-tone={tone}>
      <Icon aria-hidden />
      <p>
        {claim}: <strong>{verdict}.</strong> {children}
      </p>
    </li>
  );
}
