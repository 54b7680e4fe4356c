import { append, memoized } from "../text/collections.js";
import { ancestryOf } from "../text/paths.js";
import { similarNames } from "../text/spelling.js";
import type { Place } from "./definition.js";
import type { Listener } from "./listeners.js";
import { portsOf } from "./listeners.js";
import type { Profile } from "./profile.js";

/** Something that one node of a machine has for itself: a port, an identifier or a file. */
export interface Claim {
  readonly node: Profile;
  /** Absent for a default. */
  readonly place: Place | undefined;
  readonly listener?: Listener;
}

/** The nodes of a run as they see each other. Every lookup is by an index, so a large fleet stays linear. */
export class Fleet {
  private readonly profiles: readonly Profile[];
  private readonly index = new Map<string, Profile[]>();
  private readonly claimsOnHost = memoized((host: string) => this.findClaims(host));
  private readonly similarHosts = memoized((key: string) => this.findSimilarHost(key));

  constructor(profiles: readonly Profile[]) {
    this.profiles = profiles;
    for (const profile of profiles) {
      const { name, root, placement, hostNames, nodeId } = profile;
      const { scope, host, system } = placement ?? {};
      const keys = [
        ...(scope ? [["name", scope, name], ...hostNames.map((each) => ["hostName", scope, each])] : []),
        ...(host ? [["host", scope, host.toLowerCase()]] : []),
        ...(system
          ? [
              ["system", scope, system],
              ["id", scope, system, nodeId.value],
            ]
          : []),
        ...(nodeId.value ? [...ancestryOf(root)].map((folder) => ["idUnder", folder, nodeId.value]) : []),
      ];
      for (const key of keys) append(this.index, key.join("\n"), profile);
    }
  }

  private find(...key: (string | undefined)[]): readonly Profile[] {
    return this.index.get(key.join("\n")) ?? [];
  }

  named({ placement }: Profile, name: string): Profile | undefined {
    return this.find("name", placement?.scope, name)[0];
  }

  /** The nodes of any system that go by a host name. */
  withHostName({ placement }: Profile, host: string): readonly Profile[] {
    return this.find("hostName", placement?.scope, host.toLowerCase());
  }

  /** The nodes of the same system that have an identifier, or whose identifier is not known. */
  withId({ placement }: Profile, id: string | undefined): readonly Profile[] {
    return this.find("id", placement?.scope, placement?.system, id);
  }

  systemOf({ placement }: Profile): readonly Profile[] {
    return this.find("system", placement?.scope, placement?.system);
  }

  /**
   * The other node that an identifier names. Production and test often reuse identifiers, so without a `system` only
   * the one nearest in the directory tree counts, and only if it is alone.
   */
  peerById(own: Profile, id: string): Profile | undefined {
    if (own.placement?.system) return this.withId(own, id).find(({ name }) => name !== own.name);
    for (const folder of ancestryOf(own.root)) {
      const [nearest, next] = this.find("idUnder", folder, id)
        .slice(0, 3)
        .filter(({ name }) => name !== own.name);
      if (nearest) return next ? undefined : nearest;
    }
    return undefined;
  }

  /** Who has a port, a system_id or a file on a node's machine, in the order of the configuration. */
  claimsOf({ placement }: Profile, resource: string): readonly Claim[] {
    const host = ["host", placement?.scope, placement?.host?.toLowerCase()].join("\n");
    return this.claimsOnHost(host).get(resource) ?? [];
  }

  /** A declared host that a name is one typo away from. `ap03` beside `ap01` is no typo, but another machine. */
  similarHost({ placement }: Profile, host: string): string | undefined {
    return this.similarHosts([placement?.scope, host.toLowerCase()].join("\n"));
  }

  private findSimilarHost(key: string): string | undefined {
    const [scope, host = ""] = key.split("\n");
    if (/^[\d.]+$/.test(host)) return undefined;
    const known = this.profiles.flatMap(({ placement, hostNames }) => (placement?.scope === scope ? hostNames : []));
    const isNumberedAlike = (other: string): boolean =>
      other.replace(/\d/g, "0") === host.replace(/\d/g, "0") && [...other].sort().join() !== [...host].sort().join();
    return similarNames(host, known, 1).find((other) => !isNumberedAlike(other));
  }

  private findClaims(host: string): Map<string, Claim[]> {
    const claims = new Map<string, Claim[]>();
    for (const node of this.index.get(host) ?? [])
      for (const [resource, claim] of resourcesOf(node)) append(claims, resource, claim);
    return claims;
  }
}

/** What a node claims of its machine, each under a key that is equal where two claims clash. */
export function* resourcesOf(node: Profile): Generator<[resource: string, claim: Claim]> {
  const { systemId, listeners, physicalFiles } = node;
  if (systemId.value !== undefined) yield [`id ${systemId.value}`, { node, place: systemId.setting }];
  for (const listener of listeners)
    for (const port of portsOf(listener)) yield [`port ${port}`, { node, place: listener.place, listener }];
  for (const file of physicalFiles) yield [`file ${file.text}`, { node, place: file }];
}

/** A running system and its standby are one node to the others. */
export function isSameNode(a: Profile, b: Profile): boolean {
  return (a.placement?.standbyOf ?? a.name) === (b.placement?.standbyOf ?? b.name);
}
