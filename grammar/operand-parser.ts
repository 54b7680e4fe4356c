import { EmbeddedActionsParser, type IToken } from "chevrotain";
import type { ProblemCode, QuotedOperand, SyntaxProblem } from "./syntax-tree.js";
import { Equals, endOf, OPERAND_TOKENS, OperandWord } from "./tokens.js";
import { toWord } from "./values.js";

export interface ParsedOperands {
  /** The operands in front of the first problem. */
  readonly operands: readonly QuotedOperand[];
  readonly problem: SyntaxProblem | undefined;
}

/** The `name=value` pairs inside the quotes of an MCF option. */
export class OperandParser extends EmbeddedActionsParser {
  private base = 0;
  private found: QuotedOperand[] = [];
  private problem: SyntaxProblem | undefined;

  constructor(validate: boolean) {
    super(OPERAND_TOKENS, { maxLookahead: 1, skipValidations: !validate });
    this.performSelfAnalysis();
  }

  /** @param base where the lexed text begins in its file */
  read(tokens: IToken[], base: number): ParsedOperands {
    this.base = base;
    this.found = [];
    this.problem = undefined;
    this.input = tokens;
    this.operands();
    return { operands: this.found, problem: this.problem };
  }

  private readonly validOperand = {
    GATE: (): boolean =>
      this.LA(2).tokenType === Equals &&
      this.LA(3).tokenType === OperandWord &&
      this.LA(4).tokenType !== Equals &&
      !this.LA(1).image.includes(","),
    DEF: (): void => {
      const name = this.CONSUME(OperandWord);
      this.CONSUME(Equals);
      const value = this.CONSUME3(OperandWord);
      if (this.RECORDING_PHASE) return;
      const start = this.base + value.startOffset;
      const written = { text: value.image, start, end: start + value.image.length, quoted: false, split: false };
      this.found.push({ name: toWord(name, this.base), value: written });
    },
  };

  private readonly operands = this.RULE("operands", (): void => {
    this.MANY(this.validOperand);
    this.OPTION(() => {
      this.OR([{ ALT: () => this.SUBRULE(this.faultyOperand) }, { ALT: () => this.SUBRULE(this.strayEquals) }]);
      // The recovery: what follows the first problem is not read.
      this.MANY2(() => this.OR2([{ ALT: () => this.CONSUME2(OperandWord) }, { ALT: () => this.CONSUME2(Equals) }]));
    });
  });

  private readonly faultyOperand = this.RULE("faultyOperand", (): void => {
    const name = this.CONSUME(OperandWord);
    const equals = this.OPTION(() => this.CONSUME(Equals));
    const value = this.OPTION2({ GATE: () => !this.atNextName(), DEF: () => this.CONSUME2(OperandWord) });
    this.ACTION(() => {
      if (!equals) this.fail("operandWithoutEquals", name);
      else if (name.image.includes(",")) this.fail("operandsJoinedByComma", name);
      else if (!value) this.fail("operandWithoutValue", name);
      else if (value.image.includes(",")) this.fail("operandsJoinedByComma", value);
      else this.fail("operandWithoutName", this.LA(1));
    });
  });

  private readonly strayEquals = this.RULE("strayEquals", (): void => {
    const equals = this.CONSUME(Equals);
    this.ACTION(() => this.fail("operandWithoutName", equals));
  });

  /** In `a= b=1`, the word after the first `=` is a name and not the value of `a`. */
  private atNextName(): boolean {
    const word = this.LA(1);
    return this.LA(2).tokenType === Equals && word.startOffset > endOf(this.LA(0)) && !word.image.includes(",");
  }

  private fail(code: ProblemCode, token: IToken): void {
    this.problem = { code, start: this.base + token.startOffset, end: this.base + endOf(token) };
  }
}
