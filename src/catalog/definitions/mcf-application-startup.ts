import { choice, command, definition, from, identifier, nameOnly, uint } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const mcfApplicationStartupDefinition: DefinitionSpec = definition({
  id: "mcf-application-startup",
  title: { en: "Application startup definition", ja: "アプリケーション起動定義" },
  commands: {
    mcftpsvr: command({
      source: "30003D5230e/DEFI0133.HTM",
      completeAsOf: "30",
      minCount: 1,
      maxCount: 1,
      en: "begins an application startup definition",
      ja: "アプリケーション起動定義を開始する",
      items: {
        "-c": identifier(8, { required: true, en: "name of the internal communication path", ja: "内部通信路名" }),
        "-o reruntm": choice("yes|no", {
          default: "no",
          en: "carry timer starts over a restart",
          ja: "再開始時にタイマ起動を引き継ぐかどうか",
        }),
      },
    }),
    mcftalcle: command({
      source: "30003D5230e/DEFI0134.HTM",
      completeAsOf: "C0",
      en: "declares a logical terminal",
      ja: "論理端末を定義する",
      items: {
        "-l": identifier(8, { required: true, en: "name of the logical terminal", ja: "論理端末名称" }),
        "-t": choice("send|request", { required: true, en: "type of the terminal", ja: "端末タイプ" }),
        "-m mmsgcnt": uint(0, 65535, {
          default: "0",
          en: "output messages held in memory; 0 means 65535",
          ja: "メモリに格納する出力メッセージ数（0 は 65535）",
        }),
        "-m dmsgcnt": uint(0, 65535, {
          default: "0",
          en: "output messages held on disk",
          ja: "ディスクに格納する出力メッセージ数",
        }),
        ...from("30003D52C0/DEFI0183.HTM", {
          "-k quekind": choice("memory|disk", { en: "where the queue is kept", ja: "キューの割り当て先" }),
          "-k quegrpid": nameOnly({ en: "queue group", ja: "キューグループ ID" }),
        }),
      },
    }),
    mcftped: command({
      source: "30003D5230e/DEFI0133.HTM",
      homeUnconfirmed: true,
      en: "ends an application startup definition",
      ja: "アプリケーション起動定義を終了する",
    }),
  },
});
