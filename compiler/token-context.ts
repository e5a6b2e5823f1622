// As much of the grammar as a tokenizer needs: whether a `/` divides, what a `}` closes, and
// whether a word is a keyword where it stands. It accepts any sequence of tokens.
import type { Lexer } from './parser/lexer.ts';
import { isIdentifier, isIdentifierName, isReservedWord, Token } from './parser/tokens.ts';

/** What the grammar expects next. `key` is the name of a property or of a class element. */
type Expected = 'statement' | 'operand' | 'operator' | 'key';

/** `head` is the parenthesis after `if`, `for` and the like; `group` is any other `(` or `[`. */
type BracketSort = 'block' | 'object' | 'class' | 'head' | 'group' | 'substitution';

interface Bracket {
  readonly sort: BracketSort;
  /** What is expected once it has closed. */
  readonly after: Expected;
  /** The functions and classes directly inside it whose bodies have yet to open. */
  readonly bodies: { sort: BracketSort; after: Expected }[];
  /** How many `?` directly inside it still lack their `:`. */
  conditionals: number;
}

const HEAD_KEYWORDS = [Token.If, Token.For, Token.While, Token.With, Token.Switch, Token.Catch];
const VALUE_KEYWORDS = [Token.This, Token.Super, Token.Null, Token.True, Token.False];
const MODIFIERS = [Token.Get, Token.Set, Token.Async, Token.Static];
const WORD_OPERATORS = [Token.In, Token.Instanceof];
/** The keywords after which a line break ends the statement. */
const RESTRICTED_KEYWORDS = [Token.Return, Token.Yield];
const KEYWORDS_BEFORE_STATEMENTS = [
  Token.Do,
  Token.Else,
  Token.Try,
  Token.Catch,
  Token.Finally,
  Token.Break,
  Token.Continue,
  Token.Debugger,
];
/** After one of these, a name or a string is the last thing in its statement, or is assigned. */
const KEYWORDS_BEFORE_LAST_OPERANDS = [Token.Var, Token.Let, Token.Import, Token.From];
const KEY_STARTS = [
  Token.PrivateIdentifier,
  Token.String,
  Token.Number,
  Token.LeftBracket,
  Token.Star,
];

/** Each `pass` method moves over the lexer's current token. */
export class TokenContext {
  private readonly lexer: Lexer;
  private readonly peek: () => Lexer;
  private readonly brackets: Bracket[] = [];
  private expected: Expected = 'statement';
  /** The token before. A word that was not a keyword counts as `Identifier`. */
  private previous = Token.EndOfInput;

  constructor(lexer: Lexer, peek: () => Lexer) {
    this.lexer = lexer;
    this.peek = peek;
    this.open('block', 'statement');
  }

  allowsRegExp(): boolean {
    return this.expected !== 'operator';
  }

  openSubstitution(): void {
    this.open('substitution', 'operator');
    this.pass(Token.TemplateCharacters, 'operand');
  }

  /** At a `}`: whether a template goes on from here. */
  closeSubstitution(): boolean {
    this.dropOpenGroups();
    if (this.innermost.sort !== 'substitution') return false;
    this.brackets.pop();
    return true;
  }

  /** A literal, a private name or an identifier. */
  passOperand(): void {
    const { token, newlineBefore } = this.lexer;
    const isLabel = this.follows(Token.Break, Token.Continue) && !newlineBefore;
    const isLast = isLabel || this.follows(...KEYWORDS_BEFORE_LAST_OPERANDS);
    const endsStatement = isLast && this.innermost.sort === 'block';
    this.pass(
      isIdentifierName(token) ? Token.Identifier : token,
      endsStatement ? 'statement' : 'operator',
    );
  }

  /** Gives whether the word is a keyword. */
  passName(): boolean {
    const { token } = this.lexer;
    const isKey = this.atKey();
    const isProperty = this.follows(Token.Dot, Token.QuestionDot);
    const isKeyword = isKey ? this.atModifier() : !isProperty && this.atKeyword();
    if (!isKeyword) this.passOperand();
    else if (isKey) this.pass(token, 'key');
    else this.passKeyword(token);
    return isKeyword;
  }

  passPunctuator(): void {
    const { token } = this.lexer;
    this.pass(token, this.expectedAfterPunctuator(token));
  }

  private get innermost(): Bracket {
    return this.brackets[this.brackets.length - 1];
  }

  private pass(token: Token, expected: Expected): void {
    this.previous = token;
    this.expected = expected;
  }

  private follows(...tokens: Token[]): boolean {
    return tokens.includes(this.previous);
  }

  private open(sort: BracketSort, after: Expected): void {
    this.brackets.push({ sort, after, bodies: [], conditionals: 0 });
  }

  private inParentheses(): boolean {
    return this.innermost.sort === 'head' || this.innermost.sort === 'group';
  }

  /** A `}` also ends the parentheses that were left open inside it. */
  private dropOpenGroups(): void {
    while (this.inParentheses()) this.brackets.pop();
  }

  private atExpression(): boolean {
    if (this.lexer.newlineBefore && this.follows(...RESTRICTED_KEYWORDS)) return false;
    return this.expected === 'operand';
  }

  private atKey(): boolean {
    if (this.expected === 'key') return true;
    // A field may end without a semicolon.
    const { sort, bodies } = this.innermost;
    const { token, newlineBefore } = this.lexer;
    if (sort !== 'class' || bodies.length > 0 || !newlineBefore) return false;
    return this.expected === 'operator' && !WORD_OPERATORS.includes(token);
  }

  private atModifier(): boolean {
    if (!MODIFIERS.includes(this.lexer.token)) return false;
    const next = this.peek().token;
    return isIdentifierName(next) || KEY_STARTS.includes(next) || next === Token.LeftBrace;
  }

  private atKeyword(): boolean {
    const { token, newlineBefore } = this.lexer;
    switch (token) {
      case Token.Await:
      case Token.Yield:
        return true;
      case Token.Of:
        return this.innermost.sort === 'head' && this.expected === 'operator';
      case Token.As:
      case Token.From: {
        if (token === Token.From && this.peek().token !== Token.String) return false;
        if (this.follows(Token.Star)) return token === Token.From || this.nameFollows();
        return !newlineBefore && this.follows(Token.Identifier, Token.String, Token.RightBrace);
      }
      case Token.Let: {
        const next = this.peek().token;
        return isIdentifier(next) || next === Token.LeftBracket || next === Token.LeftBrace;
      }
      case Token.Using:
        return this.nameFollows();
      case Token.Async:
        return this.nameFollows() || this.peek().token === Token.LeftParen;
      default:
        return isReservedWord(token);
    }
  }

  /** Whether the next token is a word on the same line, and not an operator. */
  private nameFollows(): boolean {
    const { token, newlineBefore } = this.peek();
    if (newlineBefore || token === Token.Of || WORD_OPERATORS.includes(token)) return false;
    return isIdentifierName(token);
  }

  private passKeyword(token: Token): void {
    if (token === Token.Await && this.follows(Token.For)) return;
    const isExpression = this.atExpression() && !this.follows(Token.Export, Token.Default);
    if (token === Token.Async) return this.pass(token, isExpression ? 'operand' : 'statement');
    if (token === Token.Function || token === Token.Class) {
      const sort = token === Token.Class ? 'class' : 'block';
      this.innermost.bodies.push({ sort, after: isExpression ? 'operator' : 'statement' });
      return this.pass(token, 'operator');
    }
    if (VALUE_KEYWORDS.includes(token)) return this.pass(token, 'operator');
    this.pass(token, KEYWORDS_BEFORE_STATEMENTS.includes(token) ? 'statement' : 'operand');
  }

  private expectedAfterPunctuator(token: Token): Expected {
    const bracket = this.innermost;
    switch (token) {
      case Token.LeftParen:
        if (this.follows(...HEAD_KEYWORDS)) this.open('head', 'statement');
        else this.open('group', 'operator');
        return 'operand';
      case Token.LeftBracket:
        this.open('group', 'operator');
        return 'operand';
      case Token.RightParen:
      case Token.RightBracket:
        return this.inParentheses() ? this.brackets.pop()!.after : 'operator';
      case Token.LeftBrace:
        this.openBrace();
        return this.innermost.sort === 'block' ? 'statement' : 'key';
      case Token.RightBrace:
        return this.brackets.length > 1 ? this.brackets.pop()!.after : 'statement';
      case Token.Semicolon:
        if (bracket.sort === 'class') return 'key';
        return bracket.sort === 'head' ? 'operand' : 'statement';
      case Token.Comma:
        return bracket.sort === 'object' ? 'key' : 'operand';
      case Token.Question:
        bracket.conditionals++;
        return 'operand';
      case Token.Colon:
        if (bracket.conditionals === 0) return bracket.sort === 'block' ? 'statement' : 'operand';
        bracket.conditionals--;
        return 'operand';
      case Token.Star:
        return this.expected === 'key' ? 'key' : 'operand';
      case Token.Update:
        return this.expected === 'operator' && !this.lexer.newlineBefore ? 'operator' : 'operand';
      default:
        return 'operand';
    }
  }

  private openBrace(): void {
    const { sort, bodies } = this.innermost;
    const afterBlock = sort === 'class' ? 'key' : 'statement';
    if (this.follows(Token.Arrow)) return this.open('block', afterBlock);
    if (this.follows(Token.Import, Token.Export)) return this.open('object', 'statement');
    if (this.atExpression()) return this.open('object', 'operator');
    const body = bodies.pop();
    this.open(body?.sort ?? 'block', body?.after ?? afterBlock);
  }
}
