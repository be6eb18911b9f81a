// What a client may ask. docs/serve.md is the reference.
import { type Kind, numberFrom, oneOf, onOff, text, textWhere } from '../../api/option-kinds.js';
import type { OptionTable } from '../../api/option-table.js';
import { type Checked, checkOptions } from '../../api/options.js';
import { TabfigError } from '../../base/diagnostics.js';
import { limitExceeded } from '../../base/limits.js';
import { reasonOf } from '../../base/system-error.js';
import type { Line } from './lines.js';

const PROTOCOL = 1;

const object: Kind<unknown, object> = {
  read: (given) => (typeof given === 'object' && given !== null && !Array.isArray(given) ? given : undefined),
  expected: 'an object',
};

const fileName = textWhere(
  (path) => path.trim() !== '' && !/(^|[/\\])\.{0,2}$|\0/.test(path),
  'a file name, such as fig/t1 or fig/t1.pdf',
);

const FIELDS = {
  protocol: { kind: numberFrom(1, PROTOCOL, 'whole'), help: 'The version that the client speaks' },
  input: { kind: object, help: 'One of html, file and url' },
  output: { kind: fileName, help: 'A stem or a file name; without it nothing is written' },
  options: { kind: object, help: "The library's options" },
  each: { kind: onOff, help: 'A figure for each match of the selector' },
  bytes: { kind: onOff, help: 'Send the bytes back, though they are written too' },
  cwd: { kind: text, help: 'The folder that relative paths start from' },
  naming: { kind: oneOf('camelCase', 'snake_case'), default: 'camelCase', help: 'How options are named' },
} as const satisfies OptionTable;

export type Request = Checked<typeof FIELDS>;

function invalidRequest(problem: string, hint = 'Send one JSON object a line, in UTF-8.'): TabfigError {
  return new TabfigError('invalid-request', `the request is not valid: ${problem}`, { hint });
}

export function parseLine(line: Line): Record<string, unknown> {
  if (!line) throw limitExceeded('inputBytes', 'the request');
  try {
    const value = object.read(JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(line)));
    if (value) return { ...value };
  } catch (error) {
    throw invalidRequest(reasonOf(error));
  }
  throw invalidRequest('it is not an object');
}

export function checkRequest(fields: Record<string, unknown>): Request {
  // First, since a later version may have fields that this one doesn't know.
  if (typeof fields.protocol === 'number' && fields.protocol > PROTOCOL) {
    const message = `the client speaks protocol ${fields.protocol}, and this tabfig only ${PROTOCOL}`;
    throw new TabfigError('unsupported-protocol', message, { hint: 'Update the tabfig command.' });
  }
  return checkOptions(FIELDS, fields);
}
