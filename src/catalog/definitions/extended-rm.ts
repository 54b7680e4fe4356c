import { command, definition, flag, text } from "../builders.js";
import type { DefinitionSpec } from "../schema.js";

export const extendedRmDefinition: DefinitionSpec = definition({
  id: "extended-rm",
  title: { en: "Extended RM registration definition", ja: "拡張RM登録定義" },
  commands: {
    trnlnkrm: command({
      source: "30003D5230e/DEFI0073.HTM",
      completeAsOf: "30",
      en: "registers resource managers that OpenTP1 does not supply",
      ja: "OpenTP1 提供以外のリソースマネジャを登録する",
      items: {
        "-a": text({ maxLength: 31, list: true, en: "names of the resource managers", ja: "リソースマネジャ名" }),
        "-s": text({ maxLength: 32, list: true, en: "names of their XA switches", ja: "XA スイッチ名" }),
        "-o": text({
          list: true,
          en: "XA objects, one quoted group for each manager",
          ja: "XA 関連オブジェクト（リソースマネジャごとに引用符で囲む）",
        }),
        "-l": flag(),
        "-f": flag(),
      },
    }),
  },
});
