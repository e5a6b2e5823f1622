/**
 * The kinds of token. Operators that the grammar treats alike share a kind, and the token's value tells them apart.
 * The order matters: the predicates below test for ranges.
 */
export const enum Token {
  EndOfInput,

  // Names that are identifiers everywhere, though some have a meaning in certain places.
  Identifier,
  As,
  Async,
  From,
  Get,
  Meta,
  Of,
  Set,
  Target,
  Using,

  // Names that are identifiers in some code only.
  Arguments,
  Eval,
  Await,
  Yield,
  Let,
  Static,
  /** `implements`, `interface`, `package`, `private`, `protected`, `public` */
  StrictReserved,
  /** Any name spelled with an escape. It never acts as a keyword. */
  EscapedName,

  // Reserved words.
  Break,
  Case,
  Catch,
  Class,
  Const,
  Continue,
  Debugger,
  Default,
  Delete,
  Do,
  Else,
  Enum,
  Export,
  Extends,
  False,
  Finally,
  For,
  Function,
  If,
  Import,
  In,
  Instanceof,
  New,
  Null,
  Return,
  Super,
  Switch,
  This,
  Throw,
  True,
  Try,
  Typeof,
  Var,
  Void,
  While,
  With,

  PrivateIdentifier,
  Number,
  String,
  RegularExpression,
  /** The opening of a template. The parser asks for its pieces one by one. */
  Backtick,
  TemplateCharacters,

  // Punctuators.
  LeftBrace,
  RightBrace,
  LeftParen,
  RightParen,
  LeftBracket,
  RightBracket,
  Dot,
  Ellipsis,
  Semicolon,
  Comma,
  Colon,
  Question,
  QuestionDot,
  Arrow,
  /** `++`, `--` */
  Update,
  /** `!`, `~` */
  Not,
  Coalesce,
  LogicalOr,
  LogicalAnd,
  BitwiseOr,
  BitwiseXor,
  BitwiseAnd,
  /** `==`, `!=`, `===`, `!==` */
  Equality,
  /** `<`, `>`, `<=`, `>=` */
  Relational,
  /** `<<`, `>>`, `>>>` */
  Shift,
  /** `+`, `-` */
  Additive,
  Star,
  Slash,
  Percent,
  Exponent,
  Assign,
  /** `&&=`, `||=`, `??=` */
  LogicalAssign,
  /** `+=` and the rest, except `/=`, which can also open a regular expression. */
  CompoundAssign,
  SlashAssign,
}

/** The names that have a kind of their own. */
export const WORDS: ReadonlyMap<string, Token> = new Map([
  ['as', Token.As],
  ['async', Token.Async],
  ['from', Token.From],
  ['get', Token.Get],
  ['meta', Token.Meta],
  ['of', Token.Of],
  ['set', Token.Set],
  ['target', Token.Target],
  ['using', Token.Using],
  ['arguments', Token.Arguments],
  ['eval', Token.Eval],
  ['await', Token.Await],
  ['yield', Token.Yield],
  ['let', Token.Let],
  ['static', Token.Static],
  ['implements', Token.StrictReserved],
  ['interface', Token.StrictReserved],
  ['package', Token.StrictReserved],
  ['private', Token.StrictReserved],
  ['protected', Token.StrictReserved],
  ['public', Token.StrictReserved],
  ['break', Token.Break],
  ['case', Token.Case],
  ['catch', Token.Catch],
  ['class', Token.Class],
  ['const', Token.Const],
  ['continue', Token.Continue],
  ['debugger', Token.Debugger],
  ['default', Token.Default],
  ['delete', Token.Delete],
  ['do', Token.Do],
  ['else', Token.Else],
  ['enum', Token.Enum],
  ['export', Token.Export],
  ['extends', Token.Extends],
  ['false', Token.False],
  ['finally', Token.Finally],
  ['for', Token.For],
  ['function', Token.Function],
  ['if', Token.If],
  ['import', Token.Import],
  ['in', Token.In],
  ['instanceof', Token.Instanceof],
  ['new', Token.New],
  ['null', Token.Null],
  ['return', Token.Return],
  ['super', Token.Super],
  ['switch', Token.Switch],
  ['this', Token.This],
  ['throw', Token.Throw],
  ['true', Token.True],
  ['try', Token.Try],
  ['typeof', Token.Typeof],
  ['var', Token.Var],
  ['void', Token.Void],
  ['while', Token.While],
  ['with', Token.With],
]);

/** Any name, reserved or not. */
export function isIdentifierName(token: Token): boolean {
  return token >= Token.Identifier && token <= Token.With;
}

/** A name that may be an identifier, subject to early errors. */
export function isIdentifier(token: Token): boolean {
  return token >= Token.Identifier && token <= Token.EscapedName;
}

/** An identifier that no early error concerns. */
export function isUnrestrictedIdentifier(token: Token): boolean {
  return token >= Token.Identifier && token <= Token.Using;
}

export function isReservedWord(token: Token): boolean {
  return token >= Token.Break && token <= Token.With;
}

/** A word that strict code reserves. */
export function isStrictReservedWord(token: Token): boolean {
  return token >= Token.Yield && token <= Token.StrictReserved;
}

export function isAssignmentOperator(token: Token): boolean {
  return token >= Token.Assign;
}
