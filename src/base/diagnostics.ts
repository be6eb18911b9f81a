/** Something that changed the figure, or was left out of it. */
export interface Warning {
  /** Stable, in kebab-case. */
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
  /** The line of the input, or of the style sheet that the message names. */
  readonly line?: number;
}

/** Collects one conversion's warnings, each once. */
export class Warnings {
  readonly #byKey = new Map<string, Warning>();

  add(warning: Warning): void {
    const key = `${warning.code} ${warning.message}`;
    if (!this.#byKey.has(key)) this.#byKey.set(key, warning);
  }

  list(): Warning[] {
    return [...this.#byKey.values()];
  }
}

/** A failure with a cause that the user can act on. */
export class TabfigError extends Error {
  override readonly name = 'TabfigError';
  /** Stable, in kebab-case. */
  readonly code: string;
  readonly hint: string | undefined;

  constructor(code: string, message: string, details: { hint?: string; cause?: unknown } = {}) {
    super(message, { cause: details.cause });
    this.code = code;
    this.hint = details.hint;
  }
}
