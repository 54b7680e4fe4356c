import { type Command, wholeSetting } from "../../model/definition.js";
import { effective } from "../../model/effective.js";
import { inEffect } from "../../model/labels.js";
import type { Node } from "../../model/node.js";
import { type Server, serversOf } from "../../model/servers.js";
import { append } from "../../text/collections.js";
import { didYouMean, similarNames } from "../../text/spelling.js";
import { type Rule, rule } from "../rule.js";
import { applicationsByDefinition, inheritanceOf, isMhp, placeOfValue, writesAny } from "./applications.js";
import { uapTypeClashes } from "./mixed-uap-types.js";

const messages = {
  noService: {
    en: "the service group {group} offers no service {service}",
    ja: "サービスグループ {group} にサービス {service} がありません",
  },
  otherType: {
    en: "the application has {setting}, but the server {server} of the service group {group} is an {kind}",
    ja: "アプリケーションは {setting} ですが、サービスグループ {group} のサーバ {server} は {kind} です",
  },
  notAtomic: {
    en: "{setting} needs atomic_update=Y, but the MHP {server} has atomic_update=N, so MCF cannot join its transaction (KFCA11104-E)",
    ja: "{setting} には atomic_update=Y が必要ですが、MHP {server} は atomic_update=N のため、MCF がトランザクションに参加できません（KFCA11104-E）",
  },
} as const;

const IN_SERVER = { en: "the user service definition", ja: "ユーザサービス定義での指定" } as const;
const MOST_COMPARED = 200;

export const applicationServerMismatch: Rule = rule({
  id: "application-server-mismatch",
  severity: "error",
  prevents: ["KFCA11104-E"],
  subjects: ["mcfaalcap -v servname", "mcfaalcap -g type", "mcfaalcap -n trnmode", "service", "type", "atomic_update"],
  summary: {
    en: "An application does not fit the server of its service group.",
    ja: "アプリケーションの定義がユーザサービス定義と合っていません。",
  },
  why: {
    en: "The application and its server are defined in different files, and each is valid by itself.",
    ja: "アプリケーションとサーバは別のファイルで定義するため、ファイル単体では不一致に気付けません。",
  },
  messages,
  example: {
    faulty: {
      apli: 'mcfaalcap -n "name=order" -g "servgrpn=order" -v "servname=acept"\n',
      order: 'set service_group="order"\nset module="order"\nset service="accept=order_accept"\nset type=MHP\n',
    },
    correction: ["=acept", "=accept"],
  },
  check(node, report) {
    const byGroup = new Map<string | undefined, Server[]>();
    for (const server of serversOf(node)) append(byGroup, server.group, server);
    const hasUnknownGroup = byGroup.get(undefined)?.some(({ definition }) => definition.settings.has("service_group"));
    for (const application of applicationsByDefinition(node).flat()) {
      const group = effective(node, application, "-g servgrpn").value;
      const servers = group === undefined ? undefined : byGroup.get(group);
      if (!servers || group === undefined || hasUnknownGroup) continue;
      // One that usrconf does not start may be started by hand, so any of them may be the one that is meant.
      const candidates = servers.toSorted((a, b) => Number(!a.startedAt) - Number(!b.startedAt));
      // A wrong group makes every comparison fail, so only the first failure is reported.
      const mismatch =
        typeMismatch(node, application, candidates) ??
        serviceMismatch(node, application, candidates) ??
        transactionMismatch(node, application, candidates);
      if (!mismatch || !writesAny(application, [mismatch.key, "-g servgrpn"]) || uapTypeClashes(node).has(application))
        continue;

      const { definition, kind = "" } = candidates[0] as Server;
      const found = effective(node, application, mismatch.key);
      const inServer =
        effective(node, definition, mismatch.serverKey).setting ?? definition.settings.get("service_group");
      const values = {
        group,
        server: definition.file.name,
        kind,
        service: found.value ?? "",
        setting: inEffect(application, mismatch.key, found),
      };
      const place = placeOfValue(application, found.setting ? found : effective(node, application, "-g servgrpn"));
      const related = [{ place: inServer && wholeSetting(inServer), note: IN_SERVER }, ...inheritanceOf(found)];
      report(place, mismatch.message, values, { related, help: didYouMean(mismatch.meant) });
    }
  },
});

interface Mismatch {
  readonly message: keyof typeof messages;
  readonly key: string;
  readonly serverKey: string;
  readonly meant?: string | undefined;
}

function typeMismatch(node: Node, application: Command, servers: readonly Server[]): Mismatch | undefined {
  const type = effective(node, application, "-g type").value;
  const fits = type === undefined || servers.some(({ kind = type }) => kind === type);
  return fits ? undefined : { message: "otherType", key: "-g type", serverKey: "type" };
}

function serviceMismatch(node: Node, application: Command, servers: readonly Server[]): Mismatch | undefined {
  const service = effective(node, application, "-v servname").value;
  if (service === undefined || servers.some(({ services }) => services?.has(service) ?? true)) return undefined;
  const offered = servers[0]?.services ?? new Set<string>();
  const [meant] = offered.size <= MOST_COMPARED ? similarNames(service, offered) : [];
  return { message: "noService", key: "-v servname", serverKey: "service", meant };
}

function transactionMismatch(node: Node, application: Command, servers: readonly Server[]): Mismatch | undefined {
  if (effective(node, application, "-n trnmode").value !== "trn" || !isMhp(node, application)) return undefined;
  const fits = servers.some(({ definition }) => effective(node, definition, "atomic_update").value !== "N");
  return fits ? undefined : { message: "notAtomic", key: "-n trnmode", serverKey: "atomic_update" };
}
