import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView, highlightActiveLine, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { Diagnostic } from "../engine/diagnostic.js";
import { printable } from "../text/printable.js";

/** For colour only. What a statement means is the core's to say. */
const COLOURING = StreamLanguage.define({
  token(stream) {
    const startsWord = stream.sol() || /\s/.test(stream.string.charAt(stream.pos - 1));
    if (startsWord && stream.match(/#.*/)) return "comment";
    if (stream.sol() && stream.match(/[A-Za-z]\w*/)) return "keyword";
    if ((startsWord && stream.match(/-[A-Za-z]/)) || stream.match(/\w+(?=\s*[=＝])/)) return "propertyName";
    if (stream.match(/\d+(?![\w./])/)) return "number";
    if (!stream.match(/[\w./]+/)) stream.next();
    return null;
  },
});

const COLOURS = HighlightStyle.define([
  { tag: tags.comment, color: "#667085" },
  { tag: tags.keyword, color: "#7a3eb1", fontWeight: "600" },
  { tag: tags.propertyName, color: "#1d5fbf" },
  { tag: tags.number, color: "#0b7261" },
]);

/** The library draws its marks with images, which the page's policy forbids. */
const MARKS = Object.fromEntries(
  ["error", "warning", "info"].flatMap((severity) => [
    [
      `.cm-lintRange-${severity}`,
      {
        backgroundImage: "none",
        textDecoration: `underline wavy var(--${severity})`,
        textUnderlineOffset: "4px",
        textDecorationSkipInk: "none",
      },
    ],
    [
      `.cm-lint-marker-${severity}`,
      {
        content: "normal",
        background: `var(--${severity})`,
        borderRadius: "50%",
        width: "10px",
        height: "10px",
        margin: "4px 2px",
      },
    ],
  ]),
);
const THEME = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--code)", lineHeight: "1.7" },
  ".cm-gutters": { background: "white", border: "0", color: "#768294", paddingLeft: "8px" },
  ".cm-activeLine": { background: "#1d5fbf0f" },
  ...MARKS,
});

interface Listener {
  onEdit(): void;
  onCursor(line: number, column: number): void;
}

/** CodeMirror, with findings in place. The Tab key is left to move the focus. */
export class TextEditor {
  private readonly view: EditorView;
  private readonly listener: Listener;

  constructor(parent: HTMLElement, listener: Listener) {
    this.listener = listener;
    this.view = new EditorView({ parent });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  show(text: string, label: string): void {
    const onUpdate = EditorView.updateListener.of(({ docChanged, selectionSet }) => {
      if (docChanged) this.listener.onEdit();
      else if (selectionSet) this.tellCursor();
    });
    const extensions = [
      lineNumbers(),
      lintGutter(),
      history(),
      highlightActiveLine(),
      highlightSpecialChars(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      COLOURING,
      syntaxHighlighting(COLOURS),
      THEME,
      onUpdate,
      EditorView.contentAttributes.of({ "aria-label": label }),
    ];
    this.view.setState(EditorState.create({ doc: text, extensions }));
  }

  tellCursor(): void {
    const { doc, selection } = this.view.state;
    const { number, from } = doc.lineAt(selection.main.head);
    this.listener.onCursor(number, selection.main.head - from + 1);
  }

  mark(findings: readonly Diagnostic[]): void {
    const marks = findings.map(({ line, column, endLine, endColumn, severity, message, rule }) => ({
      from: this.offsetAt(line, column),
      to: this.offsetAt(endLine, endColumn),
      severity,
      message: printable(message),
      source: rule,
    }));
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  goTo(line: number, column: number): void {
    this.view.dispatch({ selection: { anchor: this.offsetAt(line, column) }, scrollIntoView: true });
    this.view.focus();
  }

  private offsetAt(line: number, column: number): number {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(from + column - 1, to);
  }
}
