import { readFragment, readHidden, writeFragment } from '../scenario/link.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { dismissNotice, notify } from './notices.ts';
import { useScenario } from './scenario.ts';
import { useScreen } from './screen.ts';

/** Browsers ration history calls; Safari allows 100 in 30 seconds. */
const WRITE_INTERVAL_MS = 320;

/** A history call costs a frame, so the picture goes first. */
const DRAW_FIRST_MS = 60;

const placeOf = ({ view, origin, lesson }: Scenario): string => [view, origin, lesson?.id].join();

/** The address of the page without its fragment. */
export function pageAddress(): string {
  return location.href.split('#')[0];
}

/** Opens the scenario in the address, then keeps the address holding the scenario. */
export function startAddress(): () => void {
  const opening = useScenario.getState();
  let written = opening;
  let writtenAt = -Infinity;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function write(): void {
    clearTimeout(timer);
    timer = undefined;
    const scenario = useScenario.getState();
    // Back should return to the last view or problem, not to each position of a slider.
    const isNewPlace = placeOf(scenario) !== placeOf(written);
    const address = pageAddress() + writeFragment(scenario, useScreen.getState().hidden);
    written = scenario;
    writtenAt = Date.now();
    try {
      history[isNewPlace ? 'pushState' : 'replaceState'](null, '', address);
    } catch {
      // A sandboxed frame has no history; Share still builds its link from the scenario.
    }
  }

  function writeSoon(): void {
    if (useScenario.getState() === written || useScreen.getState().dragging) return;
    timer ??= setTimeout(
      write,
      Math.max(DRAW_FIRST_MS, writtenAt + WRITE_INTERVAL_MS - Date.now()),
    );
  }

  function show(scenario: Scenario): void {
    clearTimeout(timer);
    timer = undefined;
    written = scenario;
    useScenario.setState(scenario, true);
  }

  function read(): void {
    const opened = readFragment(location.hash);
    if (opened && !opened.ok) {
      const text = `This link could not be opened. ${opened.message} Nothing here was changed.`;
      notify({ topic: 'link', text });
      if (useScenario.getState() !== opening) write();
      return;
    }
    dismissNotice('link');
    if (opened) show(opened.scenario);
    else if (location.hash === '') show(opening);
    useScreen.setState({ hidden: readHidden(location.hash) });
  }

  const flush = (): void => {
    if (timer !== undefined) write();
  };
  read();
  addEventListener('hashchange', read);
  addEventListener('beforeunload', flush);
  const stops = [useScenario.subscribe(writeSoon), useScreen.subscribe(writeSoon)];
  return () => {
    clearTimeout(timer);
    removeEventListener('hashchange', read);
    removeEventListener('beforeunload', flush);
    stops.forEach((stop) => stop());
  };
}
