import { useSyncExternalStore } from 'react';
import { DARK, LIGHT, type Theme } from '../../figures/theme.ts';
import { useScreen } from '../../state/screen.ts';

const PRESENTING_SCALE = 1.3;

const THEMES = {
  light: { desk: { ...LIGHT, scale: 1 }, hall: { ...LIGHT, scale: PRESENTING_SCALE } },
  dark: { desk: { ...DARK, scale: 1 }, hall: { ...DARK, scale: PRESENTING_SCALE } },
};

const systemDark = matchMedia('(prefers-color-scheme: dark)');

function followSystem(onChange: () => void): () => void {
  systemDark.addEventListener('change', onChange);
  return () => systemDark.removeEventListener('change', onChange);
}

export function useShade(): 'light' | 'dark' {
  const choice = useScreen((screen) => screen.theme);
  const isSystemDark = useSyncExternalStore(followSystem, () => systemDark.matches);
  return choice === 'system' ? (isSystemDark ? 'dark' : 'light') : choice;
}

export function useTheme(): Theme {
  return THEMES[useShade()][useScreen((screen) => screen.presenting) ? 'hall' : 'desk'];
}
