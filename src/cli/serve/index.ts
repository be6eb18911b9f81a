import { type Command, EXIT, usageError } from '../command.js';
import { readCommandLine } from '../flags.js';
import { readLines } from './lines.js';
import { Server } from './server.js';

export const serveCommand: Command = {
  usage: 'serve',
  summary: 'Answer each line of JSON on standard input with one on standard output, until the input ends',
  options: {},
  examples: [['serve < requests.jsonl', 'Many conversions in one warm process, as the R and Python packages do']],
  epilogue: 'A request: {"input": {"html": "<table>..."}, "output": "fig/t1", "options": {"maxWidth": "345pt"}}',
  async run(args) {
    const { operands } = readCommandLine(args, {});
    if (operands.length > 0) throw usageError('serve takes no arguments', 'It reads requests from standard input.');
    const server = new Server();
    for await (const line of readLines(process.stdin)) {
      const reply = `${JSON.stringify(await server.answer(line))}\n`;
      const nobodyListens = await new Promise((resolve) => process.stdout.write(reply, resolve));
      if (nobodyListens) break;
    }
    return EXIT.done;
  },
};
