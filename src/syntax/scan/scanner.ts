import type { SyntaxProblem } from "../parser.js";
import type { Range } from "../tree.js";
import { describe, isOfName } from "./characters.js";
import { Code } from "./code.js";
import { mayBeKeyword } from "./keywords.js";

const [lineFeed, carriageReturn, space, doubleQuote, singleQuote] = [10, 13, 32, 34, 39];
const [star, slash, digitZero, digitNine, capitalX, backslash] = [42, 47, 48, 57, 88, 92];

// What an ASCII unit may be. A space between two tokens is kept only if they could run together.
const [illegal, blank, word, dot, operator, separator, quote] = [0, 1, 2, 3, 4, 5, 6];

function asciiClasses(): Uint8Array {
  const classes = new Uint8Array(128);
  const patterns = [/[ \t\f\r\n]/, /[\w$]/, /\./, /[-+*/%&|^!~=<>?:]/, /[(){}[\];,@]/, /["']/];
  for (let unit = 0; unit < 128; unit++) {
    classes[unit] = 1 + patterns.findIndex((pattern) => pattern.test(String.fromCharCode(unit)));
  }
  return classes;
}

let sharedClasses: Uint8Array | undefined;

const number = /[\w.]+/y;
const plainNumber = /(?:0|[1-9]\d*)(?![\w.])/y;
const importStart = /import (?:static )?(?=[a-zA-Z_$][\w$]*(?:\.[a-zA-Z_$][\w$]*){1,50}(?:\.\*)?;)/y;
const dottedName = /[\w$]+(?:\.[\w$]+)*/y;
const restOfLine = /[^\r\n]*/y;
const starredLines = /[^\r\n]*(?:[\r\n]+[ \t]*\*[^\r\n]*)*/y;
const conflictMarker = /(?<=^[ \t]*)(?:<{7}|\|{7}|={7}|>{7})(?![^ \r\n])/my;
const conflictEnd = />{7}(?![^ \r\n])|<{7}/g;
/** Several units outside ASCII may be one character that was read in the wrong encoding. */
const oneCharacter = /^(?:\\[0-7]{1,3}|\\?.|[^ -~]+)$/s;
const textBlockStart = /"""[ \t\f]*[\r\n]/y;

/** Reads text whose Unicode escapes have been decoded. */
export class Scanner {
  readonly code: Code;
  readonly comments: Range[] = [];
  readonly problems: SyntaxProblem[] = [];
  private readonly classes = (sharedClasses ??= asciiClasses());
  private isInConflict = false;

  constructor(private readonly text: string) {
    this.code = new Code(text.length >> 2);
  }

  run(): void {
    const { text, code, classes } = this;
    let previous = separator;
    let isSeparated = false;
    for (let index = 0; index < text.length;) {
      const unit = text.charCodeAt(index);
      const current = unit < 128 ? (classes[unit] ?? illegal) : illegal;
      let end = index;
      if (current === blank) while (++end < text.length && text.charCodeAt(end) === unit);
      else if (current === operator) end = unit === slash ? this.comment(index) : this.conflict(index, unit);
      if (end > index) {
        isSeparated = true;
        index = end;
        continue;
      }

      const kind = current === illegal || current === dot ? word : current;
      if (isSeparated && kind === previous && kind !== separator) code.push(space, index, index);
      if (current === word) index = this.word(index);
      else if (current === quote) index = this.literal(index, unit);
      else if (current === illegal) index = this.unusual(index, !isSeparated && previous === word);
      else code.push(unit, index, ++index);
      isSeparated = false;
      previous = kind;
    }
  }

  // Each of these methods returns the end of what it has read, which is `start` if there is none.

  /** A name that cannot be a keyword becomes one unit, and so does the dotted name of an import. */
  private word(start: number): number {
    const { text, code, classes } = this;
    let end = start;
    for (; end < text.length; end++) {
      const unit = text.charCodeAt(end);
      if (unit > 127 || classes[unit] !== word) break;
    }
    const first = text.charCodeAt(start);
    if (first >= digitZero && first <= digitNine) return this.number(start);
    if (!mayBeKeyword(text, start, end)) {
      code.push(capitalX, start, end);
      return end;
    }
    const nameStart = end - start === 6 ? this.endOfMatch(importStart, start) : start;
    if (nameStart === start) return this.copy(start, end);
    this.copy(start, nameStart);
    end = this.endOfMatch(dottedName, nameStart);
    code.push(capitalX, nameStart, end);
    return end;
  }

  /** A plain one becomes `1`. */
  private number(start: number): number {
    const end = this.endOfMatch(plainNumber, start);
    if (end === start) return this.copy(start, this.endOfMatch(number, start));
    this.code.push(digitZero + 1, start, end);
    return end;
  }

  private copy(start: number, end: number): number {
    for (let index = start; index < end; index++) this.code.push(this.text.charCodeAt(index), index, index + 1);
    return end;
  }

  private comment(start: number): number {
    const { text } = this;
    const next = text.charCodeAt(start + 1);
    if (next !== slash && next !== star) return start;
    let end = next === star ? text.indexOf("*/", start + 2) + 2 : this.endOfMatch(restOfLine, start);
    if (end < start + 2) {
      this.report(start, start + 2, "this comment is never closed with */");
      end = this.problems.length > 100 ? text.length : this.endOfMatch(starredLines, start);
    }
    this.comments.push({ start, end });
    return end;
  }

  /** Keeps the first side of a merge conflict. */
  private conflict(start: number, unit: number): number {
    const { text } = this;
    if (text.charCodeAt(start + 6) !== unit || this.endOfMatch(conflictMarker, start) === start) return start;
    const lineEnd = this.endOfMatch(restOfLine, start);
    const wasInConflict = this.isInConflict;
    this.isInConflict = text.startsWith("<", start);
    if (!wasInConflict || this.isInConflict) this.report(start, lineEnd, "this is a merge-conflict marker");
    if (!wasInConflict || this.isInConflict || text.startsWith(">", start)) return lineEnd;
    conflictEnd.lastIndex = start;
    const marker = conflictEnd.exec(text);
    return marker?.[0].startsWith(">") ? this.endOfMatch(restOfLine, marker.index) : lineEnd;
  }

  private literal(start: number, delimiter: number): number {
    const end = this.text.startsWith('"""', start) ? this.textBlock(start) : this.quoted(start, delimiter);
    this.code.push(singleQuote, start, end);
    this.code.push(capitalX, start, end);
    this.code.push(singleQuote, start, end);
    return end;
  }

  private quoted(start: number, delimiter: number): number {
    const { text } = this;
    let isEscaped = false;
    let end = start + 1;
    for (; end < text.length; end++) {
      const unit = text.charCodeAt(end);
      if (unit === lineFeed || unit === carriageReturn) break;
      if (isEscaped) this.checkEscape(end - 1);
      else if (unit === delimiter) {
        const isOneCharacter = delimiter === doubleQuote || oneCharacter.test(text.slice(start + 1, end));
        if (!isOneCharacter) this.report(start, end + 1, "a character literal must hold one character");
        return end + 1;
      }
      isEscaped = unit === backslash && !isEscaped;
    }
    const name = delimiter === doubleQuote ? "string" : "character literal";
    this.report(start, end, `this ${name} is not closed on its line`);
    // The punctuation at the end of the line most likely belongs to the statement.
    while (end > start + 1 && " \t);,{".includes(text.charAt(end - 1))) end--;
    return end;
  }

  private textBlock(start: number): number {
    const { text } = this;
    if (this.endOfMatch(textBlockStart, start) === start) {
      this.report(start, start + 3, 'a line break must follow the """ that opens a text block');
    }
    for (let index = start + 3; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (unit === backslash) this.checkEscape(index++);
      else if (unit === doubleQuote && text.startsWith('"""', index)) return index + 3;
    }
    this.report(start, start + 3, 'this text block is never closed with """');
    return this.endOfMatch(restOfLine, start);
  }

  private checkEscape(start: number): void {
    if (`btnfrs"'\\01234567\r\n`.includes(this.text.charAt(start + 1))) return;
    this.report(start, start + 2, "this is not an escape sequence; a backslash is written as \\\\");
  }

  /** A letter outside ASCII, a last Ctrl-Z, or a character that Java does not allow. */
  private unusual(start: number, isInName: boolean): number {
    const character = String.fromCodePoint(this.text.codePointAt(start) ?? 0);
    const end = start + character.length;
    if (character === "\x1a" && this.text.slice(end, end + 8).trim() === "") return end;
    if (isOfName(character, !isInName)) this.code.push(capitalX, start, end);
    else {
      this.report(start, end, `the character ${describe(character)} is not allowed outside strings and comments`);
      this.code.push(space, start, start);
    }
    return end;
  }

  private report(start: number, end: number, message: string): void {
    if (this.problems.length <= 100) this.problems.push({ start, end, message });
  }

  private endOfMatch(sticky: RegExp, from: number): number {
    sticky.lastIndex = from;
    return sticky.test(this.text) ? sticky.lastIndex : from;
  }
}
