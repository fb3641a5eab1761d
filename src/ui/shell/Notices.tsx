import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { dismissNotice, useNotices } from '../../state/notices.ts';
import { IconButton } from '../controls/IconButton.tsx';

export function Notices(): ReactNode {
  return (
    <div className="notices">
      {useNotices().map(({ topic, text, action }) => (
        <div key={topic} className="notice" role="alert">
          <p>{text}</p>
          {action && (
            <button type="button" className="button" onClick={() => action.run()}>
              {action.label}
            </button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={() => dismissNotice(topic)} />
        </div>
      ))}
    </div>
  );
}
