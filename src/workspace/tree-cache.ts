import { parseText } from "../../grammar/parse.js";
import type { SyntaxTree } from "../../grammar/syntax-tree.js";

const MOST_CHARACTERS = 8 * 1024 * 1024;

/** For an editor, which lints again on every key: a file is parsed only when its text has changed. */
export class TreeCache {
  private readonly byPath = new Map<string, { readonly text: string; readonly tree: SyntaxTree }>();
  private characters = 0;

  parse(path: string, text: string, isTemplate: boolean): SyntaxTree {
    const known = this.byPath.get(path);
    if (known?.text === text && known.tree.markup.isTemplate === isTemplate) return known.tree;
    this.characters += text.length - (known?.text.length ?? 0);
    if (this.characters > MOST_CHARACTERS) {
      this.byPath.clear();
      this.characters = text.length;
    }
    const tree = parseText(text, isTemplate);
    this.byPath.set(path, { text, tree });
    return tree;
  }
}
