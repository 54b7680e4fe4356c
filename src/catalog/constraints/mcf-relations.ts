import type { Text } from "../../text/language.js";
import { advice, excludes, given, ignored, is, isIn, isNot, type Relation, relationsOf } from "./relation.js";

const LOGGED_EVENTS = "ERREVT1|ERREVT2|ERREVT3|ERREVT4";
const MCFAPLI_FAILS: Text = { en: "mcfapli fails with KFCA11513-E", ja: "mcfapli は KFCA11513-E で異常終了します" };

export const MCF_RELATIONS: readonly Relation[] = [
  ...relationsOf(
    ["mcf-application", "mcfaalcap"],
    "30003D5230e/DEFI0138.HTM",
    excludes(is("-n kind", "mcf"), { when: [is("-n name", "UCMDEVT")] }, MCFAPLI_FAILS),
    excludes(is("-n type", "ans|cont"), { when: [is("-n name", "UCMDEVT")] }, MCFAPLI_FAILS),
    excludes("-n lname", { unless: [is("-n type", "noans"), is("-g type", "SPP")] }),
    excludes("-n cname", { unless: [is("-n type", "ans|cont")] }),
    excludes("-n errevt", { unless: [is("-n kind", "mcf")] }),
    excludes("-g quegrpid", { unless: [is("-g quekind", "disk")] }),
    excludes(is("-g quekind", "disk"), { when: [is("-n trnmode", "nontrn")] }),
    ignored("-n errevt", { when: [is("-n name", `${LOGGED_EVENTS}|ERREVTA`)] }),
    ignored("-n tempsize", { unless: [is("-n type", "cont")] }),
    ignored("-v ntmetim", { unless: [is("-n trnmode", "nontrn")] }),
    ignored("-g recvmsg", { unless: [is("-g srvghold", "s")] }),
    ignored(is("-g recvmsg", "r"), { unless: [is("-g quekind", "disk")] }),
    ignored("-d holdlimit", { unless: [is("-n aplihold", "a|s"), is("-v servhold", "a|s"), is("-g srvghold", "s")] }),
    ...["-j ij", "-j oj", "-j gj"].map((journal) => ignored(journal, { when: [is("-n kind", "mcf")] })),
    ignored("-e evtlogout", { unless: [is("-n kind", "mcf")] }),
    ignored("-e evtlogout", { unless: [is("-n name", LOGGED_EVENTS)] }),
    // MCF sets the type of an event itself, and but for these it is always noans.
    ignored(is("-n type", "ans|cont"), { when: [isNot("-n name", LOGGED_EVENTS), is("-n kind", "mcf")] }),
  ),
  ...relationsOf(
    ["mcf-application", "mcfaalcap"],
    "30003D7410/c3D7410.epub",
    excludes("-n replychk", { unless: [is("-n type", "ans")] }),
    excludes("-n replychk", { unless: [is("-n kind", "user")] }),
  ),
  ...relationsOf(
    ["mcf-communication", "mcfttrc"],
    "30003D5230e",
    ...["-t bufcnt", "-t trccnt", "-m"].map((key) => ignored(key, { when: [is("-t disk", "no")] })),
    ignored("-t trccnt", { when: [is("-m", "off")] }),
  ),
  ...relationsOf(
    ["mcf-manager", "mcfmsvg"],
    "30003D52C0/DEFI0173.HTM",
    ignored("-w watchint", { when: [is("-w watchcnt", "0")] }),
  ),
  ...relationsOf(
    ["mcf-manager", "mcfmuap"],
    "30003D7041/TCPI0119.HTM",
    advice(is("-t sndtim", "1|2"), {
      en: "can expire early, because timeouts are looked for only every btim seconds; 3 or more is advised",
      ja: "では、時間監視が btim 秒ごとのため早くタイムアウトすることがあります。3 以上が推奨されています",
    }),
  ),
  ...relationsOf(
    ["mcf-tcpip", "mcftalccn"],
    "30003D7020/TCPI0128.HTM",
    excludes("-o ohostname", { when: [given("-o oipaddr")] }),
    ...["-o oipaddr", "-o ohostname", "-o oportno"].map((key) => ignored(key, { when: [is("-h addrchk", "no")] })),
    ignored("-u ntime", { unless: [is("-u masm", "yes")] }),
    ignored("-u ntime", { unless: [is("-u ntimer", "yes")] }),
  ),
  ...relationsOf(
    "mcf-common-info",
    "30003D5230e",
    ignored(is("mcf_prf_trace_level", "00000001"), { when: [isIn("system-common", "prf_trace", "N")] }),
    advice(
      { key: "thdlock_sleep_time", atMost: 14 },
      {
        en: "is below the default of 15, so threads call select more often and use more CPU",
        ja: "は省略時の 15 より小さいため、select の発行が増えて CPU 使用率が上がります",
      },
    ),
  ),
  ...relationsOf(
    "mcf-service-info",
    "30003D5230e/DEFI0140.HTM",
    ignored(is("mcf_prf_trace", "Y"), { unless: [isIn("mcf-common-info", "mcf_prf_trace_level", "00000001")] }),
  ),
];
