// Rewrites what only Twig 1 understands as tokens that twing's parser takes.
import { copyOf, isMark, type Token } from './token.js';

const RENAMED_TAGS = new Map([
  ['filter', 'apply'],
  ['endfilter', 'endapply'],
]);

const isSign = (token: Token | undefined): boolean =>
  token?.type === 'OPERATOR' && (token.value === '-' || token.value === '+');

function respellOne(token: Token, at: number, tokens: readonly Token[]): Token[] {
  const { type, value } = token;
  const [before, after] = [tokens[at - 1], tokens[at + 1]];
  if (type === 'NAME' && before?.type === 'TAG_START')
    return [copyOf(token, type, RENAMED_TAGS.get(String(value)) ?? value)];
  if (type === 'NAME' && before?.value === 'autoescape' && value === 'true')
    return after?.type === 'NAME' ? [] : [copyOf(token, 'STRING', 'html')];
  if (type === 'NAME' && before?.value === 'true' && tokens[at - 2]?.value === 'autoescape')
    return [copyOf(token, 'STRING', value)];
  if (type === 'OPERATOR') return [copyOf(token, type, String(value).replace(/\s+/, ' '))];
  if (type === 'NAME' && /^(?:in|and|or|not)$/.test(String(value)) && isMark(after, '[{'))
    return [copyOf(token, 'OPERATOR', value)];
  // twing turns a capture of nothing but text into a string, which would then be escaped.
  if (type === 'TAG_START' && after?.value === 'endset')
    return [copyOf(token, 'COMMENT_START', ''), copyOf(token, 'COMMENT_END', ''), token];
  return isMark(token, ',') && isMark(after, ')') ? [] : [token];
}

/** twing reads `1.5e+3` as four tokens. */
function joinExponents(tokens: Token[]): void {
  tokens.forEach((token, at) => {
    if (token.type !== 'NUMBER') return;
    const [letter, sign, power] = tokens.slice(at + 1, at + 4);
    if (letter?.type !== 'NAME' || !/^e$/i.test(String(letter.value))) return;
    if (!isSign(sign) || power?.type !== 'NUMBER') return;
    const written = [token, letter, sign, power].map((part) => String(part?.value)).join('');
    tokens.splice(at, 4, copyOf(token, 'NUMBER', Number(written)));
  });
}

/** The position after the token at `start`, or after the bracket that closes it. */
function endOfGroup(tokens: readonly Token[], start: number): number {
  let [at, depth] = [start, 0];
  do {
    const token = tokens[at++];
    if (isMark(token, '([{') || token?.type === 'INTERPOLATION_START') depth++;
    else if (isMark(token, ')]}') || token?.type === 'INTERPOLATION_END') depth--;
  } while (depth > 0 && at < tokens.length);
  return at;
}

/** The position after a value with its sign, keys, calls and filters. */
function endOfOperand(tokens: readonly Token[], start: number): number {
  if (isSign(tokens[start])) return endOfOperand(tokens, start + 1);
  for (let at = endOfGroup(tokens, start); ;) {
    const next = tokens[at];
    if (isMark(next, '.|')) at += 2;
    else if (isMark(next, '([') || next?.type === 'INTERPOLATION_START' || next?.type === 'STRING')
      at = endOfGroup(tokens, at);
    else return at;
  }
}

/** `is divisible by 2` and `is same as true` get the parentheses that they may go without. */
function encloseTestArguments(tokens: Token[]): void {
  // From the end, so that what is put in moves nothing that is still to be looked at.
  for (let at = tokens.length - 4; at >= 0; at--) {
    if (tokens[at]?.type !== 'OPERATOR' || !/^is(?: not)?$/.test(String(tokens[at]?.value))) continue;
    const [first, second, argument] = tokens.slice(at + 1, at + 4);
    if (!/^(?:divisible by|same as)$/.test(`${String(first?.value)} ${String(second?.value)}`)) continue;
    if (!argument || isMark(argument, '(') || argument.type.endsWith('_END')) continue;
    tokens.splice(endOfOperand(tokens, at + 3), 0, copyOf(argument, 'PUNCTUATION', ')'));
    tokens.splice(at + 3, 0, copyOf(argument, 'PUNCTUATION', '('));
  }
}

export function respell(written: readonly Token[]): Token[] {
  const tokens = written.flatMap(respellOne);
  joinExponents(tokens);
  encloseTestArguments(tokens);
  return tokens;
}
