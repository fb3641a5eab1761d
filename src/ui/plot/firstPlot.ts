/** A view with no plot, or a slow network, must not keep the rest waiting longer than this. */
const LONGEST_WAIT_MS = 1500;

export let announceFirstPlot: () => void;

/** Settles once a plot is on the page. Whatever can wait is fetched after it. */
export const firstPlot = new Promise<void>((resolve) => {
  announceFirstPlot = resolve;
  setTimeout(resolve, LONGEST_WAIT_MS);
});
