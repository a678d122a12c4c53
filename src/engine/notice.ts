export type NoticeParams = Readonly<Record<string, string | number>>;

/** Something the engine has to tell the user. It is plain data, so it crosses to the page, which translates it. */
export interface Notice {
  /** `catalogue:entry`. */
  readonly key: string;
  readonly params: NoticeParams;
  /** The English wording, with the parameters filled in. */
  readonly text: string;
  /** The same for the command, where its remedy is an option and not a control. */
  readonly command?: string;
}

/** A mistake the user can mend, as opposed to a fault of the program. */
export class UserError extends Error {
  override readonly name = "UserError";

  constructor(readonly notice: Notice) {
    super(notice.text);
  }
}

/**
 * Turns a folder's English catalogue into a function that words its notices. `{{name}}` marks a parameter. An entry
 * `NAME#command`, which is not translated, words `NAME` for the command.
 */
export function noticesOf<Entry extends string>(catalogue: string, english: Readonly<Record<Entry, string>>) {
  return (entry: Entry, params: NoticeParams = {}): Notice => {
    const filled = (text: string) =>
      text.replace(/\{\{(\w+)\}\}/g, (mark, name: string) => String(params[name] ?? mark));
    const command = (english as Partial<Record<string, string>>)[`${entry}#command`];
    return {
      key: `${catalogue}:${entry}`,
      params,
      text: filled(english[entry]),
      ...(command && { command: filled(command) }),
    };
  };
}

/** A notice as the command prints it. */
export const inCommand = ({ command, text }: Notice): string => command ?? text;
