// Source text as a list of tokens, for highlighters and editors. The scanning is the parser's own,
// but no grammar is enforced, so unfinished and faulty text has tokens too.
import { nextToken } from './parser/12-lexical-grammar.ts';
import { isIdentifierPart } from './parser/12.7-names-and-keywords.ts';
import { scanRegularExpression, scanTemplateCharacters } from './parser/12.9-literals.ts';
import { Char, isLineTerminator } from './parser/characters.ts';
import { Lexer } from './parser/lexer.ts';
import { ParseError } from './parser/parse-error.ts';
import { isIdentifierName, Token } from './parser/tokens.ts';
import { SourceText } from './source-text.ts';
import { TokenContext } from './token-context.ts';

/**
 * `true`, `false` and `null` are keywords, and a reserved word that names a property is an
 * identifier. A `template` token is one piece of a template, with its delimiters.
 */
export type TokenCategory =
  | 'keyword'
  | 'identifier'
  | 'private-name'
  | 'number'
  | 'string'
  | 'template'
  | 'regexp'
  | 'punctuator'
  | 'comment'
  | 'invalid';

/** A token or a comment. */
export interface SourceToken {
  readonly category: TokenCategory;
  /** As it is written: escapes are not decoded. */
  readonly text: string;
  /** An offset in UTF-16 code units. */
  readonly start: number;
  /** The offset just past the token. */
  readonly end: number;
  /** Present on a string, template, pattern or comment that lacks its closing delimiter. */
  readonly unterminated?: true;
}

export interface TokenizeOptions {
  /** The default is `script`, where `<!--` and `-->` can open comments. */
  readonly sourceType?: 'script' | 'module';
}

/** Lists the tokens and comments in order. Only white space lies between them. */
export function tokenize(text: string, options: TokenizeOptions = {}): SourceToken[] {
  return new Tokenizer(new Lexer(new SourceText(text, ''), options.sourceType === 'module')).run();
}

class Tokenizer {
  private readonly lexer: Lexer;
  private readonly context: TokenContext;
  private readonly tokens: SourceToken[] = [];

  constructor(lexer: Lexer) {
    this.lexer = lexer;
    this.context = new TokenContext(lexer, () => this.peek());
  }

  run(): SourceToken[] {
    const { lexer } = this;
    while (lexer.end < lexer.text.length) {
      const previousEnd = lexer.end;
      lexer.start = -1;
      const fault = attempt(() => nextToken(lexer));
      // Only a comment can fail before a token has been found.
      const isOpenComment = fault !== undefined && lexer.start < 0;
      if (isOpenComment) lexer.start = fault.offset;
      this.addComments(previousEnd, lexer.start);
      if (isOpenComment) this.addUnterminated('comment', lexer.text.length);
      else if (fault !== undefined) this.addFaulty();
      else if (lexer.token !== Token.EndOfInput) this.addScanned();
    }
    return this.tokens;
  }

  private addScanned(): void {
    const { lexer, context } = this;
    const { token } = lexer;
    if (token === Token.Backtick) return this.addTemplatePiece();
    if (token === Token.RightBrace && context.closeSubstitution()) return this.addTemplatePiece();
    if ((token === Token.Slash || token === Token.SlashAssign) && context.allowsRegExp()) {
      return this.addRegExp();
    }
    if (isIdentifierName(token)) return this.add(context.passName() ? 'keyword' : 'identifier');
    const category = OPERAND_CATEGORIES.get(token);
    if (category === undefined) context.passPunctuator();
    else context.passOperand();
    this.add(category ?? 'punctuator');
  }

  private addTemplatePiece(): void {
    const { lexer, context } = this;
    const fault = attempt(() => {
      if (scanTemplateCharacters(lexer, true).tail) context.passOperand();
      else context.openSubstitution();
    });
    if (fault === undefined) this.add('template');
    else this.addUnterminated('template', lexer.text.length);
  }

  private addRegExp(): void {
    const { lexer } = this;
    if (attempt(() => scanRegularExpression(lexer)) === undefined) this.add('regexp');
    else this.addUnterminated('regexp', endOfLine(lexer.text, lexer.start));
    this.context.passOperand();
  }

  /** Takes in as much as was meant to be one token, so that what follows is read as usual. */
  private addFaulty(): void {
    const { lexer } = this;
    const { text, start } = lexer;
    const first = text.charCodeAt(start);
    if (first === Char.SingleQuote || first === Char.DoubleQuote) {
      const stop = stopOfString(text, start);
      if (text.charCodeAt(stop) === first) this.add('invalid', stop + 1);
      else this.addUnterminated('string', stop);
    } else {
      this.add('invalid', endOfWord(text, start));
    }
    lexer.token = Token.Identifier;
    this.context.passOperand();
  }

  /** The lexer has skipped this stretch, so whatever is not white space there opens a comment. */
  private addComments(from: number, to: number): void {
    const { text } = this.lexer;
    for (let start = from; start < to; start++) {
      if (!'/#<-'.includes(text[start])) continue;
      const isBlock = text.startsWith('/*', start);
      const end = isBlock ? text.indexOf('*/', start + 2) + 2 : endOfLine(text, start);
      this.tokens.push({ category: 'comment', text: text.slice(start, end), start, end });
      start = end - 1;
    }
  }

  private add(category: TokenCategory, end = this.lexer.end): void {
    const { text, start } = this.lexer;
    this.tokens.push({ category, text: text.slice(start, end), start, end });
    this.lexer.end = end;
  }

  private addUnterminated(category: TokenCategory, end: number): void {
    const { text, start } = this.lexer;
    this.tokens.push({ category, text: text.slice(start, end), start, end, unterminated: true });
    this.lexer.end = end;
  }

  /** A lexer at the token after the current one. */
  private peek(): Lexer {
    const ahead = new Lexer(this.lexer.source, this.lexer.isModule);
    ahead.end = this.lexer.end;
    if (attempt(() => nextToken(ahead)) !== undefined) ahead.token = Token.EndOfInput;
    return ahead;
  }
}

const OPERAND_CATEGORIES: ReadonlyMap<Token, TokenCategory> = new Map([
  [Token.PrivateIdentifier, 'private-name'],
  [Token.Number, 'number'],
  [Token.String, 'string'],
]);

function attempt(scan: () => unknown): ParseError | undefined {
  try {
    scan();
    return undefined;
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}

function endOfLine(text: string, offset: number): number {
  while (offset < text.length && !isLineTerminator(text.charCodeAt(offset))) offset++;
  return offset;
}

/** The offset of a string's closing quote or, failing that, of the end of its last line. */
function stopOfString(text: string, start: number): number {
  for (let offset = start + 1; offset < text.length; offset++) {
    const character = text[offset];
    if (character === text[start] || character === '\n' || character === '\r') return offset;
    if (character === '\\') offset += text.startsWith('\r\n', offset + 1) ? 2 : 1;
  }
  return text.length;
}

/** Past one code point of any sort, and then all that could continue a name. */
function endOfWord(text: string, start: number): number {
  let end = start;
  do {
    end += text.codePointAt(end)! > 0xffff ? 2 : 1;
  } while (end < text.length && (text[end] === '\\' || isIdentifierPart(text.codePointAt(end)!)));
  return end;
}
