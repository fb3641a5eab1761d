import {
  ChevronDown,
  Download,
  Keyboard,
  type LucideIcon,
  Moon,
  Presentation,
  Redo2,
  Share2,
  Sun,
  SunMoon,
  Undo2,
} from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { VIEWS } from '../../scenario/scenario.ts';
import { redo, undo, useHistory } from '../../state/history.ts';
import { useOrigin } from '../../state/origin.ts';
import { updateScenario, useScenario } from '../../state/scenario.ts';
import {
  chooseTheme,
  openDialog,
  THEME_CHOICES,
  togglePresenting,
  useScreen,
} from '../../state/screen.ts';
import { IconButton } from '../controls/IconButton.tsx';

const THEME_ICONS = { system: SunMoon, light: Sun, dark: Moon };

function Action({
  icon: Icon,
  label,
  ...rest
}: ComponentProps<'button'> & { icon: LucideIcon; label: string }): ReactNode {
  return (
    <button
      type="button"
      className="button header-action"
      aria-label={label}
      title={label}
      {...rest}
    >
      <Icon aria-hidden />
      <span>{label}</span>
    </button>
  );
}

function ProblemButton(): ReactNode {
  const origin = useOrigin();
  const isEdited = useScenario((scenario) => scenario.problem !== origin?.problem);
  const title = origin ? `${origin.title}${isEdited ? ', edited' : ''}` : 'Your problem';
  return (
    <button
      type="button"
      className="button problem-button"
      aria-haspopup="dialog"
      onClick={() => openDialog('gallery')}
    >
      <span>
        <span className="muted">Problem:</span> {title}
      </span>
      <ChevronDown aria-hidden />
    </button>
  );
}

function ViewTabs(): ReactNode {
  const current = useScenario((scenario) => scenario.view);
  return (
    <nav className="tabs" aria-label="Views">
      {VIEWS.map((view) => (
        <button
          key={view}
          type="button"
          aria-current={view === current ? 'page' : undefined}
          onClick={() => updateScenario({ view })}
        >
          {view[0].toUpperCase() + view.slice(1)}
        </button>
      ))}
    </nav>
  );
}

function Actions(): ReactNode {
  const canUndo = useHistory((history) => history.past.length > 0);
  const canRedo = useHistory((history) => history.future.length > 0);
  const theme = useScreen((screen) => screen.theme);
  const presenting = useScreen((screen) => screen.presenting);
  const nextTheme = THEME_CHOICES[(THEME_CHOICES.indexOf(theme) + 1) % THEME_CHOICES.length];
  return (
    <div className="header-actions">
      <IconButton icon={Undo2} label="Undo" isOff={!canUndo} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" isOff={!canRedo} onClick={redo} />
      <IconButton
        icon={THEME_ICONS[theme]}
        label={`Theme: ${theme}. Switch to ${nextTheme}`}
        onClick={() => chooseTheme(nextTheme)}
      />
      <IconButton
        icon={Keyboard}
        label="Keyboard shortcuts"
        data-desk-only
        onClick={() => openDialog('shortcuts')}
      />
      <Action icon={Share2} label="Share" onClick={() => openDialog('share')} />
      <Action icon={Download} label="Export" onClick={() => openDialog('export')} />
      <Action
        icon={Presentation}
        label="Present"
        aria-pressed={presenting}
        onClick={togglePresenting}
      />
    </div>
  );
}

export function Header(): ReactNode {
  return (
    <header className="header">
      <h1>Penalty Lab</h1>
      <ProblemButton />
      <ViewTabs />
      <Actions />
    </header>
  );
}
