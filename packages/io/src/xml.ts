// saxen needs the two mends below. But sax takes two to three times as long on a sheet, htmlparser2 accepts
// a file that is cut short, and saxes has had no release since 2021.
import { Parser } from 'saxen';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their namespace prefix, which each writer chooses for itself. */
export interface Handlers {
  open?(name: string, attributes: () => Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** saxen cuts a character past U+FFFF to 16 bits, so those are decoded here. */
function decodeWith(decode: (text: string) => string, text: string): string {
  if (!text.includes('&')) {
    return text;
  }
  const whole = text.replace(/&#(x[\da-f]+|\d+);/gi, (entity, digits: string) => {
    const code = Number(digits.replace(/^x/i, '0x'));
    return code > 0xffff && code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
  return decode(whole);
}

const CDATA_OR_TAG = /<!\[CDATA\[[^]*?(?:\]\]>|$)|<\w[^<>"']*(?:(?:"[^<"]*"|'[^<']*')[^<>"']*)*>/g;
const VALUE_OR_SPACED_SIGN = /"[^"]*"|'[^']*'|\s+=?\s*|=\s+/g;

/** XML allows white space around an attribute's `=`, and saxen does not. */
function withTightAttributes(xml: string): string {
  if (!/\s=\s*["']|=\s+["']/.test(xml)) {
    return xml;
  }
  const tighten = (token: string): string => (token.trim() === '=' ? '=' : token);
  return xml.replace(CDATA_OR_TAG, (tag) =>
    tag[1] === '!' ? tag : tag.replace(VALUE_OR_SPACED_SIGN, tighten),
  );
}

/** @param damaged Makes the error for a text that is no XML. */
export function walkXml(
  xml: string,
  damaged: (reason: string) => Error,
  { open, close, text }: Handlers,
): void {
  const fail = (error: Error): never => {
    throw damaged(error.message);
  };
  new Parser()
    .on('error', fail)
    .on('warn', fail)
    .on('openTag', (name, read, decode) =>
      open?.(localName(name), () => {
        const attributes: Record<string, string> = {};
        const raw = read();
        for (const key in raw) {
          attributes[localName(key)] = decodeWith(decode, raw[key]);
        }
        return attributes;
      }),
    )
    .on('closeTag', (name) => close?.(localName(name)))
    .on('cdata', (value) => text?.(value))
    .on('text', (value, decode) => text?.(decodeWith(decode, value)))
    .parse(withTightAttributes(xml));
}
