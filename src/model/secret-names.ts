/** PDUSER holds HiRDB's user and password, and USERID Oracle's. */
const WORDS = "PASS(?:WORD|WD|PHRASE)?|PASWD|PSWD|PWD|SECRET|TOKEN|CREDENTIALS?|PDUSER|USERID|パスワード|暗証番号";
/** Too short to mean anything inside another word. */
const SHORT_WORDS = "(?:KEY|PW)(?![A-Za-z])|(?<![A-Za-z])(?:AUTH|PIN|DSN)(?![A-Za-z])";

/** `user/password@`, `PWD=`, `://user:password@`, and the `Acc=P/user/password` of an XA string. */
const SECRET_CONTENT =
  /(?<![\w/\\.$-])[\w.$-]{1,64}\/[^\s/@]{1,200}@|(?:PWD|PASS(?:WORD|WD)?|PW|SECRET|TOKEN)\s?[=:]|:\/\/[^\s/:@]{0,200}:[^\s/]{1,200}@|Acc=P\//i;

/** Variables that are known to hold a path, a locale or a switch. */
const HARMLESS_VARIABLE =
  /^(?:DC[A-Z]+|(?:LD_LIBRARY_|SHLIB_|LIB|CLASS|NLS)?PATH|LANG|LC_[A-Z]+|NLS_LANG|TZ|TMP|TEMP|TMPDIR|HOME|PDDIR|ORACLE_HOME)$/;

/** The names that mark a password: the usual ones, and those under `secrets` in the configuration. */
export class SecretNames {
  private readonly pattern: RegExp;

  /** @param more names, in which `*` stands for any characters */
  constructor(more: readonly string[] = []) {
    const own = more.map((name) => `(?<!\\w)${name.split(/\*+/).map(escapeRegExp).join("\\w{0,64}")}(?!\\w)`);
    this.pattern = new RegExp([WORDS, SHORT_WORDS, ...own].join("|"), "i");
  }

  has(name: string): boolean {
    return this.pattern.test(name);
  }

  /** The offset behind the first secret-looking word of a text. */
  endOfFirst(text: string): number | undefined {
    const match = this.pattern.exec(text);
    return match ? match.index + match[0].length : undefined;
  }

  isHarmless(variable: string): boolean {
    return HARMLESS_VARIABLE.test(variable) && !this.has(variable);
  }
}

export const USUAL_SECRET_NAMES: SecretNames = new SecretNames();

/** Where a text has a password by its form alone. */
export function secretContentAt(text: string): number | undefined {
  return SECRET_CONTENT.exec(text)?.index;
}

function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
