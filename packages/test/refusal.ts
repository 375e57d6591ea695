import { EspalierError } from "espalier";

/** The code and message of the EspalierError that `work` throws, as `CODE: message`. Any other error passes through. */
export function refusal(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof EspalierError) return `${error.code}: ${error.message}`;
    throw error;
  }
  return "nothing was refused";
}
