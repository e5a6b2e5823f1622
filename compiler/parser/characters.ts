/** The code units that the lexical grammar names. */
export const enum Char {
  Tab = 0x09,
  LineFeed = 0x0a,
  VerticalTab = 0x0b,
  FormFeed = 0x0c,
  CarriageReturn = 0x0d,
  Space = 0x20,
  Exclamation = 0x21,
  DoubleQuote = 0x22,
  Hash = 0x23,
  Dollar = 0x24,
  Percent = 0x25,
  Ampersand = 0x26,
  SingleQuote = 0x27,
  LeftParen = 0x28,
  RightParen = 0x29,
  Asterisk = 0x2a,
  Plus = 0x2b,
  Comma = 0x2c,
  Minus = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Three = 0x33,
  Seven = 0x37,
  Nine = 0x39,
  Colon = 0x3a,
  Semicolon = 0x3b,
  LessThan = 0x3c,
  Equals = 0x3d,
  GreaterThan = 0x3e,
  Question = 0x3f,
  LeftBracket = 0x5b,
  Backslash = 0x5c,
  RightBracket = 0x5d,
  Caret = 0x5e,
  Underscore = 0x5f,
  Backtick = 0x60,
  LowerA = 0x61,
  LowerB = 0x62,
  LowerE = 0x65,
  LowerF = 0x66,
  LowerN = 0x6e,
  LowerO = 0x6f,
  LowerU = 0x75,
  LowerX = 0x78,
  LowerZ = 0x7a,
  LeftBrace = 0x7b,
  Bar = 0x7c,
  RightBrace = 0x7d,
  Tilde = 0x7e,
  LastAscii = 0x7f,
  LineSeparator = 0x2028,
  ParagraphSeparator = 0x2029,
  ByteOrderMark = 0xfeff,
}

export function isLineTerminator(code: number): boolean {
  return (
    code === Char.LineFeed ||
    code === Char.CarriageReturn ||
    code === Char.LineSeparator ||
    code === Char.ParagraphSeparator
  );
}

export function isDecimalDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

export function isOctalDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Seven;
}

/** Lowers the case of an ASCII letter. Nothing else becomes a letter. */
export function lowerLetter(code: number): number {
  return code | 0x20;
}

/** The value of a hexadecimal digit. Anything else gives 16, a digit in no radix of the grammar. */
export function digitValue(code: number): number {
  if (isDecimalDigit(code)) return code - Char.Zero;
  const letter = lowerLetter(code);
  return letter >= Char.LowerA && letter <= Char.LowerF ? letter - Char.LowerA + 10 : 16;
}
