import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { Finding } from "./outcome.js";

export function digest(...parts: readonly (string | number)[]): string {
  return bytesToHex(sha256(utf8ToBytes(parts.join("\0")))).slice(0, 32);
}

/** Gives each finding of a report a fingerprint of its own, which survives moved lines and a change of language. */
export function fingerprinter(): (finding: Finding) => string {
  const seen = new Map<string, number>();
  return ({ file, rule, identity }) => {
    const key = [file, rule, identity].join("\0");
    const occurrence = seen.get(key) ?? 0;
    seen.set(key, occurrence + 1);
    return digest(key, occurrence);
  };
}
