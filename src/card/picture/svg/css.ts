// CSS text as rules and declarations. It skips what it cannot read, as browsers do.
import {
  type ComponentValue,
  isCommentNode,
  isSimpleBlockNode,
  isTokenNode,
  parseListOfComponentValues,
} from '@csstools/css-parser-algorithms';
import {
  isTokenCDC,
  isTokenCDO,
  isTokenEOF,
  isTokenOpenCurly,
  isTokenSemicolon,
  tokenize,
} from '@csstools/css-tokenizer';

export interface Declaration {
  property: string;
  value: string;
  isImportant: boolean;
}

/** A declaration or an at-rule without a block, or else a rule's head and its block. */
export interface Statement {
  head: string;
  block?: Statement[];
}

const DECLARATION = /^([\w-]+|--[^\s:]+)\s*:(.*)$/s;
const IMPORTANT = /!\s*important$/i;

export function parseValues(css: string): ComponentValue[] {
  return parseListOfComponentValues(tokenize({ css }));
}

function isNoise(part: ComponentValue): boolean {
  if (!isTokenNode(part)) return isCommentNode(part);
  return isTokenCDO(part.value) || isTokenCDC(part.value) || isTokenEOF(part.value);
}

function statementsIn(parts: ComponentValue[]): Statement[] {
  const statements: Statement[] = [];
  let head = '';
  const end = (block?: Statement[]): void => {
    if (head.trim()) statements.push({ head: head.trim(), block });
    head = '';
  };
  for (const part of parts) {
    if (isSimpleBlockNode(part) && isTokenOpenCurly(part.startToken)) end(statementsIn(part.value));
    else if (isTokenNode(part) && isTokenSemicolon(part.value)) end();
    else if (!isNoise(part)) head += part.toString();
  }
  end();
  return statements;
}

export function parseStatements(css: string): Statement[] {
  return statementsIn(parseValues(css));
}

export function declarationsOf(statements: Statement[]): Declaration[] {
  return statements.flatMap(({ head, block }) => {
    const [, name, value = ''] = (!block && DECLARATION.exec(head)) || [];
    if (!name) return [];
    return {
      property: name.startsWith('--') ? name : name.toLowerCase(),
      value: value.replace(IMPORTANT, '').trim(),
      isImportant: IMPORTANT.test(value),
    };
  });
}

export function textOf({ head, block }: Statement): string {
  return block ? `${head}{${block.map(textOf).join('')}}` : `${head};`;
}
