import type { Items, Notes } from "../builders.js";
import { alphanumeric, choice, from, identifier, nameOnly, shape, uint } from "../builders.js";
import type { Item } from "../schema.js";

// The options of mcftalccn and mcftalcle, by the value of -p. None of these lists is whole.

/** Seen for one of a protocol's modes, which the files do not tell apart. */
const OF_ONE_MODE: Notes = { borrowed: true };

const connectionId = (): Item => identifier(8, { en: "connection ID", ja: "コネクション ID" });
const terminalName = (notes?: Notes): Item =>
  identifier(8, { en: "name of the logical terminal", ja: "論理端末名称", ...notes });
const sendBuffer = (): Item => uint(1, 512, { en: "buffer group for sending", ja: "送信用のバッファグループ番号" });
const editingBuffers = (): Item => uint(1, 131070, { en: "number of editing buffers", ja: "編集用のバッファ数" });

function bufferGroups(): Items {
  return {
    "-g sndbuf": sendBuffer(),
    "-g rcvbuf": uint(1, 512, { en: "buffer group for receiving", ja: "受信用のバッファグループ番号" }),
    "-e msgbuf": uint(1, 512, { en: "buffer group for editing", ja: "編集用のバッファグループ番号" }),
  };
}

function hexLiteral(mostDigits: number): Item {
  const form = { en: `x'1 to ${mostDigits} hexadecimal digits'`, ja: `x'1〜${mostDigits} けたの 16 進数'` };
  return shape(form, new RegExp(`^[xX]'[\\da-fA-F]{1,${mostDigits}}'$`));
}

export const CONNECTION_ITEMS: Readonly<Record<string, Items>> = {
  tp: from("30003D7300/c3D7300.epub#mcftalccn", {
    "-c": connectionId(),
    ...bufferGroups(),
    "-e count": editingBuffers(),
    "-n": hexLiteral(142),
    "-q": hexLiteral(186),
    "-m mode": choice("xnfas"),
    "-i": choice("auto|manual", { default: "manual" }),
    "-u": choice("ht"),
    "-w nomltim": uint(10, 65535, { orZero: true, default: "60", unit: "s" }),
    "-b bretry": choice("yes|no", { default: "yes" }),
    "-t": choice("int|rsp"),
    "-l": choice("0|2|4"),
    "-y": choice("int|rsp"),
    "-d control": choice("shared|polarized"),
    "-d handshake": choice("yes|no"),
    "-v cnflevt": choice("yes|no"),
  }),
  hsc2: from("30003D7700/c3D7700.epub#TP1/NET/HSC固有のシステム定義の種類", {
    "-c": connectionId(),
    ...bufferGroups(),
    "-e count": editingBuffers(),
    "-i": choice("auto|manual", { default: "manual" }),
    "-k": identifier(8, OF_ONE_MODE),
    "-y": choice("winner|loser", OF_ONE_MODE),
    "-l": choice("auto|manual", OF_ONE_MODE),
    "-u": choice("accept|ignore", OF_ONE_MODE),
    "-n tid": alphanumeric(15, OF_ONE_MODE),
    "-w calltone": uint(0, 204, { unit: "s", ...OF_ONE_MODE }),
    "-w anstone": uint(0, 204, { unit: "s", ...OF_ONE_MODE }),
    "-o slist": identifier(8, OF_ONE_MODE),
    "-o rlist": identifier(8, OF_ONE_MODE),
    "-f eotctrl": choice("use|nouse", OF_ONE_MODE),
  }),
  x25: from("30003D7600/c3D7600.epub#mcftalccn", {
    "-c": connectionId(),
    ...bufferGroups(),
    "-i": choice("auto|manual", { default: "manual" }),
    "-x": choice("auto|manual", OF_ONE_MODE),
    "-l": choice("auto|manual", OF_ONE_MODE),
    "-o ctlheader": choice("use|nouse", OF_ONE_MODE),
    "-o resetind": choice("use|nouse|error", OF_ONE_MODE),
  }),
  ncsb: from("30003D7800/NCSB0052.HTM", { "-c": connectionId(), ...bufferGroups(), "-e count": editingBuffers() }),
  slup2: from("30003D8000/c3D8000.epub#mcftalccn", {
    "-c": connectionId(),
    "-g sndbuf": sendBuffer(),
    "-m mode": choice("xnfas"),
    "-i": choice("auto|manual"),
    "-b bretry": choice("yes|no"),
    "-k": choice("host|ws"),
    "-d": choice("rqd|rqe"),
    "-w cmderrstp": choice("yes|no"),
    "-w firststsn": choice("positive|negative"),
    "-f": choice("yes|no"),
    "-t termself": choice("orderly|forced"),
    "-t setplu": choice("yes|no"),
    "-t dactlu": choice("on|off"),
  }),
  ua: from("30003D7100/c3D7100.epub#mcftalccn", {
    "-c": connectionId(),
    "-n": hexLiteral(142),
    "-m mode": choice("xnfh|xnfas"),
    "-i": choice("auto|manual"),
    "-o": choice("old|new"),
    "-u": choice("ht|ws"),
    "-b bretry": choice("yes|no"),
    "-k": choice("together|each"),
    "-l": choice("0|2"),
    "-f leopnevt": choice("use|nouse"),
    "-f negomsg": choice("use|nouse"),
  }),
};

export const TERMINAL_ITEMS: Readonly<Record<string, Items>> = {
  slup2: from("30003D8010/SLU20069.HTM", {
    "-l": terminalName(),
    "-t": choice("send|receive|request"),
    "-m mmsgcnt": uint(0, 65535, { default: "0" }),
    "-m dmsgcnt": uint(0, 65535, { default: "0" }),
    "-k quekind": choice("memory|disk"),
    "-o aj": choice("yes|no"),
  }),
  udp: from("30003D7500/c3D7500.epub#mcftalcle", {
    "-l": terminalName({ required: true }),
    "-t": choice("any", { required: true }),
    "-g sndbuf": nameOnly({ required: true, en: "buffer group for sending", ja: "送信用のバッファグループ番号" }),
    "-g rcvbuf": nameOnly({ required: true, en: "buffer group for receiving", ja: "受信用のバッファグループ番号" }),
    "-i": choice("auto|manual"),
    "-r portno": nameOnly({ required: true, en: "own port", ja: "自システムのポート番号" }),
    "-r reuse": choice("yes|no"),
    "-m multicast": choice("yes|no"),
  }),
};
