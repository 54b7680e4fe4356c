import type { Text } from "../text/language.js";
import type { Edition, Platform } from "./editions.js";

export const DEFINITION_IDS = [
  "archive-journal",
  "checkpoint-dump",
  "client",
  "dam",
  "environment",
  "extended-rm",
  "global-archive-journal",
  "interval",
  "ist",
  "jnl-performance-trace",
  "journal",
  "lck-performance-trace",
  "lock",
  "log",
  "mcf-application",
  "mcf-application-startup",
  "mcf-common-info",
  "mcf-communication",
  "mcf-manager",
  "mcf-other-protocols",
  "mcf-service-info",
  "mcf-tcpip",
  "mcf-trace",
  "message-queue",
  "monitored-rm",
  "mqa",
  "mqc",
  "mqt",
  "multinode",
  "multinode-physical",
  "name",
  "performance-trace",
  "process",
  "rap-client-manager",
  "rap-listener",
  "realtime-items",
  "realtime-statistics",
  "rmm",
  "schedule",
  "status",
  "system-common",
  "system-journal",
  "system-services",
  "tam",
  "timer",
  "transaction",
  "trn-event-trace",
  "user-default",
  "user-network",
  "user-service",
  "user-services",
  "uto",
  "xa-resource",
  "xar-performance-trace",
  "xatmi",
] as const;
export type DefinitionId = (typeof DEFINITION_IDS)[number];

export interface NumberType {
  readonly kind: "number";
  readonly min?: number;
  /** Absent when the manuals confirm the type but not the range. */
  readonly max?: number;
  /** 0 is valid too, below the minimum. */
  readonly orZero?: boolean;
  readonly multipleOf?: number;
  /**
   * What OpenTP1 does instead of refusing a value.
   * `round`: goes up to the next multiple. `clamp`: rounds, and moves to the nearest limit.
   * `revise`: changes it in a way that is not confirmed.
   */
  readonly correction?: "round" | "clamp" | "revise";
  /** Values above 0 and below this one are raised to it. */
  readonly raisedTo?: number;
}

export interface HexType {
  readonly kind: "hex";
  readonly min?: number;
  readonly max?: number;
  readonly maxLength?: number;
  /** The number of digits that the manual prints. */
  readonly digits?: number;
  readonly lowerCase?: boolean;
}

export interface StringType {
  readonly kind: "identifier" | "alphanumeric" | "letter" | "text";
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly prefix?: string;
}

export interface PathType {
  readonly kind: "path";
  readonly maxLength?: number;
  /** The limit of the part after the last separator. */
  readonly maxNameLength?: number;
  readonly absolute?: boolean;
  readonly noVariables?: boolean;
}

/** A value with inner structure, such as `host:port`. */
export interface ShapeType {
  readonly kind: "shape";
  readonly shape: Text;
  readonly pattern: RegExp;
  /** Present where it has hosts and ports. */
  readonly lowestPort?: number | undefined;
}

export const HIGHEST_PORT = 65535;

export type ValueType =
  | NumberType
  | HexType
  | StringType
  | PathType
  | { readonly kind: "choice"; readonly choices: readonly string[] }
  | ShapeType
  /** A comma list whose items each have a meaning of their own. */
  | { readonly kind: "fields"; readonly fields: readonly Item[] }
  /** An option without an argument. */
  | { readonly kind: "flag" }
  /** Only the name is confirmed. */
  | { readonly kind: "unknown" };

export const UNITS = ["bytes", "KB", "MB", "s", "ms", "min", "%"] as const;
export type Unit = (typeof UNITS)[number];

/** Where an omitted value is taken from. */
export interface Fallback {
  readonly definition: DefinitionId;
  readonly command?: string;
  readonly key: string;
}

export interface ItemFacts {
  /** Where the manuals say so; see `manualAddress`. */
  readonly source: string;
  readonly default?: string;
  readonly unit?: Unit;
  /** `unix`: confirmed for the UNIX editions only. */
  readonly required?: boolean | "unix";
  /** Takes a comma list, of at most this many items. */
  readonly list?: true | number;
  /** Takes all the remaining arguments of its command. */
  readonly rest?: boolean;
  readonly fallback?: Fallback;

  /** The type was seen in another definition only, so breaking it is no more than a warning. */
  readonly borrowed?: boolean;
  /** The type was seen in this platform's guide only, so elsewhere breaking it is no more than a warning. */
  readonly confirmedOn?: Platform;
  /** The type was given in the configuration. */
  readonly fromSite?: boolean;
  /** The type was read from the user's own manual, and `source` is its page there. */
  readonly learned?: { readonly edition: Edition | undefined };
  /** Editions whose type is known apart from that of `source`. */
  readonly editions?: Readonly<Partial<Record<Edition, Item>>>;
  /** Platforms whose type differs. */
  readonly platforms?: Readonly<Partial<Record<Platform, Item>>>;
  /** Choices that one platform alone has. */
  readonly choicesOnlyOn?: Readonly<Record<string, Platform>>;

  readonly notWithSpp?: boolean;
  readonly unsupportedOn?: Platform;
  /** What OpenTP1 uses there, whatever is written. */
  readonly usedIfUnsupported?: string;
  /** May hold a password. */
  readonly secret?: boolean;
  /** A spelling that a manual prints by mistake. */
  readonly misprint?: string;
  /** What OpenTP1 does with a faulty value, where the manual says. */
  readonly ifFaulty?: Text;
}

/** In which editions and on which platforms a name exists. Without these facts it exists everywhere. */
export interface Availability {
  readonly added?: { readonly absentUpTo: Edition; readonly seenIn: Edition; readonly alwaysOn?: Platform };
  readonly removedIn?: Edition;
  readonly onlyOn?: Platform;
}

/** Anything that takes a value: an operand, an option, an operand inside an option, an argument or a variable. */
export interface Item extends ItemFacts, Availability {
  readonly type: ValueType;
  readonly about?: Text;
}

/** How `-N modelname` works for a command. */
export interface Modelling {
  /** The item that names the command, and that is never inherited. */
  readonly name: string;
  /** Items that the manual advises to keep as the model has them. */
  readonly keep: readonly string[];
  /** Names are unique only within one value of this item. */
  readonly namespace?: string;
}

export interface CommandFacts extends Availability {
  readonly source: string;
  /** The latest edition for which the list of options is known to be whole. */
  readonly completeAsOf?: Edition;
  readonly minCount?: number;
  /** `minCount` was read from the brackets of a format whose options are all optional; no text confirms it. */
  readonly minCountInferred?: boolean;
  readonly maxCount?: number;
  readonly maxCountOn?: Readonly<Partial<Record<Platform, number>>>;
  readonly modelling?: Modelling;
  /** The further items that it has under each value of `-p`. */
  readonly byProtocol?: Readonly<Record<string, Readonly<Record<string, Item>>>>;
  /** Valid sources have it, but no page says in which of the protocols' definitions it may stand. */
  readonly homeUnconfirmed?: boolean;
}

export interface CommandSpec extends CommandFacts {
  readonly about?: Text;
  /** By key: `-p` for an option, `-n name` for an operand inside one, `1` for the first argument. */
  readonly items: ReadonlyMap<string, Item>;
  /** For each flag whose argument holds operands, their keys by name. */
  readonly operandOptions: ReadonlyMap<string, ReadonlyMap<string, string>>;
}

export interface DefinitionFacts {
  readonly id: DefinitionId;
  readonly title: Text;
  /** The fixed file name. */
  readonly file?: string;
  /** The latest edition for which the list of operands and commands is known to be whole. */
  readonly completeAsOf?: Edition;
  /** The definition that supplies every omitted operand. */
  readonly defaultsFrom?: DefinitionId;
}

export interface DefinitionSpec extends DefinitionFacts {
  readonly operands: ReadonlyMap<string, Item>;
  readonly commands: ReadonlyMap<string, CommandSpec>;
  readonly variables: ReadonlyMap<string, Item>;
}
