export const LANGUAGES = ["en", "ja"] as const;
export type Language = (typeof LANGUAGES)[number];

/** Everything that a user reads exists in both languages, side by side. */
export type Text = Readonly<Record<Language, string>>;

/** Names and numbers read the same in both languages. */
export type Wording = Text | string | number | bigint;

export function say(wording: Wording, language: Language): string {
  return typeof wording === "object" ? wording[language] : String(wording);
}

/** Replaces each `{name}` of a template. */
export function fill(template: Text, values: Readonly<Record<string, Wording>>, language: Language): string {
  // Splitting at a pattern with one group puts the names at the odd indexes.
  const pieces = template[language].split(/\{(\w+)\}/);
  const filled = pieces.map((piece, index) => (index % 2 === 1 ? say(values[piece] ?? "", language) : piece));
  return language === "ja" ? filled.reduce(joinJapanese) : filled.join("");
}

const JAPANESE_LETTER = /[\u3041-\u30ff\u4e00-\u9fff]/;
const JAPANESE_MARK = /[。、（）「」]/;

/** A template cannot know whether a value is Japanese. A blank parts Japanese letters from ASCII, and nothing else. */
function joinJapanese(left: string, right: string): string {
  const [before, after] = [left.trimEnd(), right.trimStart()];
  const [last, first] = [before.slice(-1), after.charAt(0)];
  if (!last || !first || last === ":") return left + right;
  if (JAPANESE_MARK.test(last + first)) return before + after;
  const letters = [last, first].filter((character) => JAPANESE_LETTER.test(character)).length;
  if (letters === 0) return left + right;
  return before + (letters === 1 ? " " : "") + after;
}

export function inBoth(word: (language: Language) => string): Text {
  return { en: word("en"), ja: word("ja") };
}

/** Fills a template in both languages. */
export function compose(template: Text, values: Readonly<Record<string, Wording>>): Text {
  return inBoth((language) => fill(template, values, language));
}

/** "a, b or c" */
export function oneOf(choices: readonly Wording[]): Text {
  return enumerate(choices, { en: " or ", ja: " または " });
}

/** "a, b and c" */
export function allOf(members: readonly Wording[], conjunction: Text = { en: " and ", ja: " と " }): Text {
  return enumerate(members, conjunction);
}

/** Hitachi writes three or more as "A、B、C" and "A、B、または C". */
const LONG_LIST: Readonly<Record<string, string>> = { " と ": "、", " または ": "、または " };

function enumerate(members: readonly Wording[], conjunction: Text): Text {
  return inBoth((language) => {
    const words = members.map((member) => say(member, language));
    const last = words.pop() ?? "";
    if (words.length === 0) return last;
    return language === "en"
      ? words.join(", ") + conjunction.en + last
      : [
          words.join("、"),
          words.length > 1 ? (LONG_LIST[conjunction.ja] ?? conjunction.ja) : conjunction.ja,
          last,
        ].reduce(joinJapanese);
  });
}

/** "1 file", "2 files" */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}
