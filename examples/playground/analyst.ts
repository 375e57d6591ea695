import type { State } from "./presets.js";
import type { Report } from "./worker.js";

const SECONDS_ALLOWED = 4;

/** Gives a function that has a worker analyse a state. Only the newest state is reported. */
export function startAnalyst(onReport: (report: Report, state: State) => void): (state: State) => void {
  let worker: Worker | undefined;
  let newest: State;
  let isBusy = false;

  function send(state: State): void {
    const finish = (report: Report): void => {
      clearTimeout(timer);
      isBusy = false;
      if (state === newest) onReport(report, state);
      else send(newest);
    };
    const giveUp = (reason: string): void => {
      worker?.terminate();
      worker = undefined;
      finish({ failure: reason, problems: [], results: [] });
    };
    const timer = setTimeout(
      giveUp,
      SECONDS_ALLOWED * 1000,
      `This took more than ${SECONDS_ALLOWED} seconds, so it was stopped. Try a shorter expression.`,
    );
    isBusy = true;
    worker ??= new Worker("worker.js");
    worker.onmessage = ({ data }: MessageEvent<Report>) => finish(data);
    worker.onerror = () => giveUp("The worker failed. Check that the server is running, and type again.");
    worker.postMessage(state);
  }

  return (state) => {
    newest = state;
    if (!isBusy) send(state);
  };
}
