import { spanAt } from "../../../grammar/spans.js";
import type { ProblemCode } from "../../../grammar/syntax-tree.js";
import { type Place, placeIn } from "../../model/definition.js";
import type { Node } from "../../model/node.js";

/** The parser's problems for which a rule has a message of the same name. */
export function* problemsFor<Messages extends object>(
  node: Node,
  messages: Messages,
): Generator<[Place, keyof Messages & ProblemCode]> {
  for (const file of node.files) {
    for (const problem of file.problems) {
      if (Object.hasOwn(messages, problem.code))
        yield [placeIn(file, problem), problem.code as keyof Messages & ProblemCode];
    }
  }
}

/** A statement that did not parse has had its one finding. */
export function isInUnreadable({ file, start }: Place): boolean {
  return spanAt(file.tree.statements, start)?.kind === "unreadable";
}
