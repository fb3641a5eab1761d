import type { ReactNode } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { messageOf } from '../../engine/messageOf.ts';

interface GuardProps {
  /** The subject of the message: "This plot". */
  what: string;
  /** The part is tried again when this changes. */
  resetKey?: unknown;
  children: ReactNode;
}

/** Keeps a part that fails from taking the rest of the page with it. */
export function Guard({ what, resetKey, children }: GuardProps): ReactNode {
  return (
    <ErrorBoundary
      resetKeys={[resetKey]}
      fallbackRender={({ error }) => (
        <div className="placeholder" role="alert">
          <p>
            {what} could not be shown: {messageOf(error)}
          </p>
          <button type="button" className="button" onClick={() => location.reload()}>
            Reload, keeping your work
          </button>
        </div>
      )}
    >
      {children}
    </ErrorBoundary>
  );
}
