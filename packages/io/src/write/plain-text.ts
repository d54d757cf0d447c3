import { checkText } from '@ooebp/core/internal';

/**
 * Users' text on one line, with anything that a terminal would act on spelled out.
 * @throws `OptionError` if it is no string.
 */
export function plainText(text: string): string {
  checkText('text', text);
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (character) => {
    return /\s/.test(character)
      ? ' '
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}
