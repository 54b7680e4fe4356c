import type { FileReference } from "../catalog/constraints/references.js";
import type { DefinitionId } from "../catalog/schema.js";
import type { BindingContext } from "./bind-command.js";
import { bindFile } from "./bind-file.js";
import { Content } from "./content.js";
import { isOtherTextName } from "./copy-names.js";
import type { DefinitionFile } from "./definition.js";
import type { FixedName } from "./fixed-names.js";
import { fixedNameOf } from "./fixed-names.js";
import type { Candidate, ParsedText, SkipReason } from "./source.js";

/** A candidate on its way to being a definition file, or to being skipped. */
export class ClassifiedFile {
  readonly candidate: Candidate;
  readonly fixedName: FixedName | undefined;
  kind: DefinitionId | undefined;
  skipReason: SkipReason | undefined;
  /** The kind is not open to correction by a reference. */
  private settled = false;
  private readonly context: BindingContext;
  private loaded: { readonly parsed: ParsedText; readonly content: Content } | undefined;
  private bound: DefinitionFile | undefined;

  constructor(candidate: Candidate, context: BindingContext) {
    this.candidate = candidate;
    this.context = context;
    this.fixedName = fixedNameOf(candidate.identity.name, candidate.inSysconf, context.target.platform);
    this.skipReason = candidate.skipReason;
    if (!this.skipReason) this.classify();
  }

  /** Binding settles the kind. */
  get file(): DefinitionFile {
    this.bound ??= bindFile(this.candidate.identity, this.loaded?.parsed as ParsedText, this.kind, this.context);
    return this.bound;
  }

  /**
   * Takes the file for what another definition names it as, unless its content shows otherwise.
   * @returns whether the file is of one of these kinds
   */
  followReference(kinds: FileReference["to"]): boolean {
    if (this.settled || this.bound) return !this.skipReason && kinds.some((kind) => kind === this.kind);
    const [expected] = kinds;
    if (this.candidate.inSysconf && expected !== "mcf-service-info") return false;
    const content = this.load(true);
    if (!content || content.isScript || (content.hasNul && !content.isDefinition)) return false;
    const shown = this.skipReason ? content.kind(this.candidate.identity.name) : this.kind;
    this.skipReason = undefined;
    const isOther =
      shown &&
      !kinds.includes(shown) &&
      content.explainedBy(shown) > content.explainedBy(expected) &&
      !content.hasMarkOf(expected);
    this.kind = shown && (isOther || kinds.includes(shown)) ? shown : expected;
    return !isOther;
  }

  private load(wanted: boolean): Content | undefined {
    if (this.loaded) return this.loaded.content;
    const parsed = this.candidate.read(wanted);
    if (typeof parsed === "string") this.skipReason = parsed;
    else this.loaded = { parsed, content: new Content(parsed, this.context.catalog) };
    return this.loaded?.content;
  }

  /** By the user's word, then by a fixed name, then by the content. References follow once all files have had this. */
  private classify(): void {
    const { candidate, fixedName } = this;
    const wanted = !!candidate.named || !!candidate.kind || (!!fixedName && fixedName.certainty !== "everyday");
    const content = this.load(wanted);
    if (!content) return;
    if (candidate.kind) [this.kind, this.settled] = [candidate.kind, true];
    else if (!wanted && content.isScript) this.skipReason = "notDefinition";
    else if (fixedName) this.classifyByName(fixedName, content, wanted);
    else if (candidate.inSysconf) this.classifyInSysconf(content, wanted);
    else this.classifyByContent(content, wanted);
  }

  private classifyByName({ kind, certainty }: FixedName, content: Content, wanted: boolean): void {
    this.kind = certainty === "likely" ? (content.kindRatherThan(kind) ?? kind) : kind;
    this.settled = certainty !== "likely";
    const isOtherText = !content.isEmpty && !content.isDefinition && content.explainedBy(kind) === 0;
    if (!wanted && isOtherText) this.skipReason = "notDefinition";
  }

  private classifyInSysconf(content: Content, wanted: boolean): void {
    // The services of TP1/Message Queue have such a file too, by the rules of its own manual.
    if (content.hasModule("mqtu") || (wanted && content.hasModule("mqt"))) return;
    if (wanted || content.hasModule("mcfu")) this.kind = "mcf-service-info";
    else this.skipReason = "productFile";
  }

  private classifyByContent(content: Content, wanted: boolean): void {
    const { name } = this.candidate.identity;
    if (wanted || (isOtherTextName(name) ? content.isWhollyDefinition : content.isDefinition)) {
      this.kind = content.kind(name) ?? this.candidate.kindIfUnknown;
    } else if (content.hasNul) this.skipReason = "binary";
    else this.skipReason = content.isEmpty && !isOtherTextName(name) ? "empty" : "notDefinition";
  }
}
