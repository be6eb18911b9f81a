// Converts each input that it is sent, in a process of its own so that a hang or a lack of memory can be seen.
import { createConverter, TabfigError } from '../../src/index.js';
import type { FuzzInput } from './inputs.js';

const SLACK_BP = 0.01;
const BP_PER_INCH = 72;
const converter = createConverter({ offline: true, systemFonts: false, resourceRoot: 'scripts/fuzz' });

async function check({ html, options }: FuzzInput): Promise<void> {
  const figure = await converter.convert({ html }, options);
  const limit = (length: unknown, usual: number) =>
    options.document ? Number.MAX_VALUE : (Number.parseFloat(String(length)) || usual) * BP_PER_INCH + SLACK_BP;
  for (const { width, height } of figure.pages) {
    const fits = width <= limit(options.maxWidth, 6.27) && height <= limit(options.maxHeight, 9.69);
    if (!(fits && width > 0 && height > 0)) throw new Error(`a page is ${width} x ${height} bp`);
  }
  await figure.pdf();
  await figure.png({ dpi: 24 });
  await figure.tex('t.pdf');
}

/** Answers '' for a figure or a TabfigError, and else with the top of the stack. */
process.on('message', (input: FuzzInput) => {
  const describe = (error: Error) =>
    error instanceof TabfigError ? '' : String(error.stack).split('\n', 4).join('\n');
  void check(input)
    .then(() => '', describe)
    .then((fault) => process.send?.(fault));
});
process.send?.('');
