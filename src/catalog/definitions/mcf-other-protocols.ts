import { command, definition, from, identifier, nameOnly } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";
import { CONNECTION_ITEMS, TERMINAL_ITEMS } from "./protocol-items.js";

/** One command takes different options under each protocol. Those here are the ones that they share. */
export const mcfOtherProtocolsDefinition: DefinitionSpec = definition({
  id: "mcf-other-protocols",
  title: { en: "Protocol-specific definition other than TCP/IP", ja: "プロトコル固有定義" },
  commands: {
    mcftalcle: command({
      source: "30003D7500/c3D7500.epub#mcftalcle",
      en: "declares a logical terminal",
      ja: "論理端末を定義する",
      byProtocol: TERMINAL_ITEMS,
      items: {
        "-l": nameOnly({ en: "name of the logical terminal", ja: "論理端末名称" }),
        "-p": nameOnly({ en: "protocol, udp for TP1/NET/UDP", ja: "プロトコルの種別（TP1/NET/UDP では udp）" }),
      },
    }),
    mcftalced: command({
      source: "30003D7510/UDPH0063.HTM",
      homeUnconfirmed: true,
      en: "follows the logical terminals",
      ja: "論理端末定義の後ろに記述する",
    }),
    mcftxp: command({
      source: "30003D7432/XMP30101.HTM",
      maxCount: 1,
      en: "common settings of TP1/NET/XMAP3",
      ja: "TP1/NET/XMAP3 の共通項目を定義する",
    }),
    mcftalccn: command({
      source: "30003D7432/XMP30101.HTM",
      byProtocol: CONNECTION_ITEMS,
      items: {
        // Confirmed values: xp, tp, hsc2, x25, ncsb, slup2 and ua. Other protocols exist, so the list is open.
        "-p": nameOnly({ en: "protocol", ja: "プロトコルの種別" }),
        ...from("30003D7600/c3D7600.epub", {
          "-c": nameOnly({ en: "connection ID", ja: "コネクション ID" }),
          "-g sndbuf": nameOnly({ en: "buffer group for sending", ja: "送信用のバッファグループ番号" }),
          "-g rcvbuf": nameOnly({ en: "buffer group for receiving", ja: "受信用のバッファグループ番号" }),
          "-e msgbuf": nameOnly({ en: "buffer group for editing", ja: "編集用のバッファグループ番号" }),
        }),
      },
    }),
    mcftgrpcn: command({
      source: "30003D7300/c3D7300.epub#TP1/NET/OSI-TP固有のシステム定義の種類",
      maxCount: 256,
      en: "begins a connection group (TP1/NET/OSI-TP)",
      ja: "コネクショングループの定義を開始する（TP1/NET/OSI-TP）",
      items: { "-g": identifier(8, { en: "name of the connection group", ja: "コネクショングループ名" }) },
    }),
    mcftpcmn: command({
      source: "30003D7910/OSAS0090.HTM",
      maxCount: 1,
      en: "common settings of TP1/NET/OSAS-NIF",
      ja: "TP1/NET/OSAS-NIF の共通項目を定義する",
    }),
  },
});
