import { TabfigError } from '../base/diagnostics.js';

const REQUESTS_AT_ONCE = 12;

/** One conversion's requests to one server. Patience runs out, so a dead one costs little however often it is named. */
export class ServerQueue {
  readonly #timeoutMs: number;
  readonly #waiting: (() => void)[] = [];
  #running = 0;
  #timeouts = 0;

  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs;
  }

  async run<Result>(request: (timeoutMs: number) => Promise<Result>): Promise<Result> {
    if (this.#running < REQUESTS_AT_ONCE) this.#running++;
    else await new Promise<void>((start) => this.#waiting.push(start));
    try {
      if (this.#timeouts >= REQUESTS_AT_ONCE) throw timeoutError("the server isn't answering");
      return await request(this.#timeoutMs / (this.#timeouts > 0 ? 6 : 1));
    } catch (error) {
      if (isTimeout(error)) this.#timeouts++;
      throw error;
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#running--;
    }
  }
}

export function timeoutError(reason: string): TabfigError {
  return new TabfigError('timeout', reason, { hint: 'Wait longer with --timeout.' });
}

export function isTimeout(error: unknown): boolean {
  return error instanceof TabfigError && error.code === 'timeout';
}
