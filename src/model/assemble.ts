import { parseText } from "../../grammar/parse.js";
import { definitionByFileName, isUncataloguedFileName } from "../catalog/catalog.js";
import { FILE_REFERENCES, type FileReference } from "../catalog/constraints/references.js";
import type { DefinitionId } from "../catalog/schema.js";
import { compareText } from "../text/collections.js";
import { fileNameOf } from "../text/paths.js";
import { bindFile, type ParsedFile } from "./bind-file.js";
import { Content } from "./classify.js";
import type { DefinitionFile } from "./definition.js";
import { FileNames } from "./file-names.js";
import { Node, type NodeOptions, selectedIn } from "./node.js";
import type { Candidate, Skipped, SkipReason } from "./source.js";

/** A candidate on its way to being a definition file, or to being skipped. */
interface Entry {
  readonly candidate: Candidate;
  readonly name: string;
  parsed?: ParsedFile;
  content?: Content;
  kind?: DefinitionId | undefined;
  /** The kind is not open to correction by a reference. */
  settled?: boolean;
  skip?: SkipReason | undefined;
  file?: DefinitionFile;
}

/** Everyday words that are also fixed names. A file so named must show that it is a definition. */
const AMBIGUOUS_NAMES: readonly string[] = ["log", "env"];

export function hasAmbiguousName(name: string): boolean {
  return AMBIGUOUS_NAMES.includes(name.toLowerCase());
}

/** Reads the candidates of one node and tells what each is: by fixed name, then by reference, then by content. */
export function assembleNode(candidates: readonly Candidate[], options: NodeOptions): Node {
  const entries: Entry[] = candidates
    .toSorted((a, b) => compareText(a.path, b.path))
    .map((candidate) => ({ candidate, name: fileNameOf(candidate.path), skip: candidate.skipReason }));
  const names = new FileNames<Entry>();
  for (const entry of entries) {
    if (!entry.skip) classify(entry, options);
    names.add(entry.name, entry, entry.candidate.skipReason !== undefined);
  }

  const referenced = new Set<Entry>();
  for (const reference of FILE_REFERENCES) {
    const referrers = entries.filter(({ kind, skip }) => kind === reference.from.definition && !skip);
    const definitions = referrers.flatMap((entry) => bind(entry, options).definitions.slice(0, 1));
    for (const { items } of selectedIn(definitions, reference.from)) {
      for (const entry of items.flatMap(({ text }) => names.find(text))) {
        if (!referenced.has(entry) && follow(reference, entry, options)) referenced.add(entry);
      }
    }
  }

  const files: DefinitionFile[] = [];
  const skipped: (Skipped & Pick<Candidate, "role">)[] = [];
  for (const entry of entries) {
    const { path, role } = entry.candidate;
    if (entry.skip) skipped.push({ path, role, reason: entry.skip });
    else files.push(bind(entry, options));
  }
  return new Node(files, skipped, new Set([...referenced].flatMap(({ file }) => file ?? [])), options);
}

function load(entry: Entry, wanted: boolean, { catalog }: NodeOptions): Content | undefined {
  if (entry.content) return entry.content;
  const { path, role } = entry.candidate;
  const decoded = entry.candidate.read(wanted);
  if (typeof decoded === "string") {
    entry.skip = decoded;
    return undefined;
  }
  const { text, encoding, byteOrderMark } = decoded;
  entry.parsed = { text, encoding, byteOrderMark, path, role, tree: parseText(text) };
  entry.content = new Content(entry.parsed.tree, catalog);
  return entry.content;
}

function classify(entry: Entry, options: NodeOptions): void {
  const { candidate, name } = entry;
  const byName = definitionByFileName(name);
  const fixed = candidate.kind ?? (candidate.inSysconf && byName !== "mcf-common-info" ? undefined : byName);
  const wanted = !!candidate.named || !!candidate.kind || (!!fixed && !hasAmbiguousName(name));
  const content = load(entry, wanted, options);
  if (!content) return;

  if (!wanted && entry.parsed?.text.startsWith("#!")) entry.skip = "notDefinition";
  else if (fixed) {
    [entry.kind, entry.settled] = [fixed, true];
    if (!wanted && !content.isEmpty && !content.isDefinition && content.explainedBy(fixed) === 0)
      entry.skip = "notDefinition";
  } else if (candidate.inSysconf) {
    if (content.namesMcfModule || wanted) entry.kind = "mcf-service-info";
    else entry.skip = "productFile";
  } else if (!wanted && !content.isDefinition) entry.skip = content.isEmpty ? "empty" : "notDefinition";
  else entry.kind = isUncataloguedFileName(name) ? undefined : (content.kind(name) ?? candidate.kindIfUnknown);
}

/** @returns whether the file is of a kind that the reference accepts */
function follow({ to }: FileReference, entry: Entry, options: NodeOptions): boolean {
  if (entry.settled || entry.file) return !entry.skip && to.some((kind) => kind === entry.kind);
  const [expected] = to;
  if (entry.candidate.inSysconf && expected !== "mcf-service-info") return false;
  const content = load(entry, true, options);
  if (!content || entry.parsed?.text.startsWith("#!")) return false;
  entry.skip = undefined;

  const shown = entry.kind ?? (entry.candidate.skipReason && content.kind(entry.name));
  if (shown && to.includes(shown)) entry.kind = shown;
  else if (shown && content.explainedBy(shown) > content.explainedBy(expected) && !content.hasMarkOf(expected))
    return false;
  else entry.kind = expected;
  return true;
}

function bind(entry: Entry, options: NodeOptions): DefinitionFile {
  entry.file ??= bindFile(entry.parsed as ParsedFile, entry.kind, options);
  return entry.file;
}
