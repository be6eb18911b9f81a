// A thread of a batch: it converts each task that it is sent, and leaves the network and the disk to the main thread.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { Engine } from '../../api/engine.js';
import type { Response } from '../../load/http.js';
import { outcomeOf } from '../outcome.js';
import { type FromWorker, pack, type ToWorker, unpack } from './messages.js';

export function workerMain(): void {
  const port = parentPort as MessagePort;
  const send = (message: FromWorker) => port.postMessage(message);
  const fetches = new Map<number, { resolve(response: Response): void; reject(error: Error): void }>();
  let lastId = 0;
  const engine = new Engine(
    undefined,
    (request) =>
      new Promise((resolve, reject) => {
        fetches.set(++lastId, { resolve, reject });
        send({ id: lastId, request });
      }),
  );
  port.on('message', async (message: ToWorker) => {
    if ('task' in message) {
      const outcome = await outcomeOf(message.task, workerData, engine);
      return send({ outcome: 'error' in outcome ? { ...outcome, error: pack(outcome.error) } : outcome });
    }
    if ('error' in message) fetches.get(message.id)?.reject(unpack(message.error));
    else fetches.get(message.id)?.resolve(message.response);
    fetches.delete(message.id);
  });
}
