import { strFromU8, unzipSync } from "fflate";
import { DomUtils, parseDocument } from "htmlparser2";
import { compareText } from "../text/collections.js";
import { parentOf, resolvePath } from "../text/paths.js";
import { RunError } from "../text/run-error.js";
import { type Page, pageOf } from "./page.js";

const MOST_ENTRIES = 20_000;
const MOST_UNPACKED_MIB = 256;
const PAGE = /\.x?html?$/i;

/** The pages of an EPUB in reading order, or those of a plain zip by name. */
export function pagesOfArchive(path: string, name: string, bytes: Uint8Array): Page[] {
  const entries = unpack(path, bytes);
  const names = Object.keys(entries).sort(byPageNumber);
  const packageFile = names.find((each) => each.endsWith(".opf"));
  const { title, spine } = readPackage(packageFile ?? "", entries[packageFile ?? ""]);
  const ordered = new Set([...spine, ...names].filter((each) => PAGE.test(each) && Object.hasOwn(entries, each)));
  return [...ordered].map((each) => pageOf(`${name}/${each}`, entries[each] as Uint8Array, title));
}

/** Page names come in either letter case, and with or without leading zeros. */
export function byPageNumber(a: string, b: string): number {
  const padded = (name: string): string => name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(12, "0"));
  return compareText(padded(a), padded(b));
}

function unpack(path: string, bytes: Uint8Array): Record<string, Uint8Array> {
  let [count, size] = [0, 0];
  const pastLimit = (en: string, ja: string): RunError =>
    new RunError({ en: `${path} is past the limit of ${en}`, ja: `${path} は上限（${ja}）を超えています` });
  try {
    // An entry never grows past the size that it declares, so the sum is known before anything is unpacked.
    unzipSync(bytes, {
      filter({ originalSize }) {
        if (++count > MOST_ENTRIES) throw pastLimit(`${MOST_ENTRIES} entries`, `${MOST_ENTRIES} エントリ`);
        size += originalSize;
        if (size > MOST_UNPACKED_MIB * 2 ** 20)
          throw pastLimit(`${MOST_UNPACKED_MIB} MiB unpacked`, `展開後 ${MOST_UNPACKED_MIB} MiB`);
        return false;
      },
    });
    return unzipSync(bytes, { filter: ({ name }) => PAGE.test(name) || name.endsWith(".opf") });
  } catch (error) {
    if (error instanceof RunError) throw error;
    throw new RunError({
      en: `${path} is damaged, or is no EPUB file`,
      ja: `${path} は壊れているか、EPUB ファイルではありません`,
    });
  }
}

function readPackage(name: string, bytes: Uint8Array = new Uint8Array()): { title: string; spine: string[] } {
  const document = parseDocument(strFromU8(bytes), { xmlMode: true });
  const all = (tag: string): ReturnType<typeof DomUtils.getElementsByTagName> =>
    DomUtils.getElementsByTagName((each) => each === tag || each.endsWith(`:${tag}`), document);
  const addresses = new Map(all("item").map(({ attribs }) => [attribs.id, attribs.href]));
  return {
    title: DomUtils.textContent(all("title")),
    spine: all("itemref").map(({ attribs }) =>
      resolvePath(parentOf(`/${name}`), addresses.get(attribs.idref) ?? "").slice(1),
    ),
  };
}
