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
  return template[language].replace(/\{(\w+)\}/g, (_, name: string) => say(values[name] ?? "", language));
}

export function inBoth(compose: (language: Language) => string): Text {
  return { en: compose("en"), ja: compose("ja") };
}

/** "a, b or c" */
export function oneOf(choices: readonly Wording[]): Text {
  return enumerate(choices, { en: " or ", ja: " または " });
}

/** "a, b and c" */
export function allOf(members: readonly Wording[], conjunction: Text = { en: " and ", ja: " と " }): Text {
  return enumerate(members, conjunction);
}

function enumerate(members: readonly Wording[], conjunction: Text): Text {
  return inBoth((language) => {
    const words = members.map((member) => say(member, language));
    const last = words.pop() ?? "";
    return words.length === 0 ? last : words.join(language === "en" ? ", " : "、") + conjunction[language] + last;
  });
}

/** "1 file", "2 files" */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}
