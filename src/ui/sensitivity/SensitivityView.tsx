import { type ReactElement, useEffect } from 'react';
import { startSweeping } from '../../state/sweep.ts';

export default function SensitivityView(): ReactElement {
  useEffect(startSweeping, []);
  return <section aria-label="Sensitivity" />;
}
