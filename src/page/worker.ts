import { textOfFailure } from "../text/run-error.js";
import type { Answer, Question } from "./connection.js";
import { Desk } from "./desk.js";

const answer = (message: Answer): void => postMessage(message);
const desk = new Desk((done, total) => answer({ kind: "progress", done, total }));

// Questions are answered in the order in which they were asked.
let queue = Promise.resolve();
addEventListener("message", ({ data: { method, args } }: MessageEvent<Question>) => {
  queue = queue.then(async () => {
    try {
      answer({ kind: "result", result: await Reflect.apply(desk[method], desk, args) });
    } catch (error) {
      answer({ kind: "failure", text: textOfFailure(error) });
    }
  });
});
