import { Parser } from 'saxen';
import { damaged } from './archive.js';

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

export function walkXml(xml: string, part: string, { open, close, text }: Handlers): void {
  const fail = (error: Error): never => {
    throw damaged(`${part}: ${error.message}`);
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
    .parse(xml);
}

/** The attributes of each element of this name, or of those inside the element `within`. */
export function elementsOf(
  xml: string,
  part: string,
  wanted: string,
  within?: string,
): Attributes[] {
  const found: Attributes[] = [];
  let isInside = within === undefined;
  walkXml(xml, part, {
    open: (name, attributes) => {
      if (name === within) {
        isInside = true;
      }
      if (name === wanted && isInside) {
        found.push(attributes());
      }
    },
    close: (name) => {
      if (name === within) {
        isInside = false;
      }
    },
  });
  return found;
}

export function isTrue(value: string | undefined): boolean {
  return value === '1' || value === 'true';
}
