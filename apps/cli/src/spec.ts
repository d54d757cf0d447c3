import { quote } from '@ooebp/core';
import { UsageError } from './failure.js';

/** The settings follow the last colon before the first `=`, so a path may have a drive letter. */
const WITH_SETTINGS = /^([^=]*):([^:/\\]*?(?:=.*)?)$/s;
const NUMBER = /^-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** `maxOpenBins` and `max-open-bins` are one key. */
function asFlag(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** An option's value with settings, such as `harmonic:classes=12` or `uniform:min=0.2,max=0.8`. */
export class Spec {
  /** What comes before the settings. */
  readonly subject: string;
  private readonly place: string;
  private readonly settings: (readonly [key: string, value: string])[] = [];

  constructor(flag: string, text: string) {
    const [, subject = text, settings] = WITH_SETTINGS.exec(text) ?? [];
    this.subject = subject;
    this.place = `${flag} ${text}`;
    for (const setting of settings?.split(',') ?? []) {
      const [, key, value] = /^\s*([a-z][\w-]*)\s*=\s*(\S.*?)\s*$/is.exec(setting) ?? [];
      if (key === undefined) {
        throw this.error(`a setting is written as key=value, not ${quote(setting)}`);
      }
      if (this.text(asFlag(key)) !== undefined) {
        throw this.error(`${key} is set twice`);
      }
      this.settings.push([key, value]);
    }
  }

  /** @param flagValue That of the flag of the same name, which may not be given too. */
  text(key: string, flagValue?: string): string | undefined {
    const value = this.settings.find(([own]) => asFlag(own) === key)?.[1];
    if (value !== undefined && flagValue !== undefined) {
      throw this.error(`--${key} is given too. Give only one of them`);
    }
    return value ?? flagValue;
  }

  number(key: string, flagValue?: number): number | undefined {
    const text = this.text(key, flagValue?.toString());
    if (text !== undefined && !NUMBER.test(text)) {
      throw this.error(`${key} must be a number, not ${quote(text)}`);
    }
    return text === undefined ? undefined : Number(text);
  }

  allowOnly(keys: readonly string[]): void {
    const [stray] = this.others(keys);
    if (stray) {
      throw this.error(`there is no setting ${stray[0]}, only ${keys.join(', ')}`);
    }
  }

  /** All settings but these, with numbers and booleans as such. */
  others(keys: readonly string[]): [key: string, value: string | number | boolean][] {
    return this.settings
      .filter(([key]) => !keys.includes(asFlag(key)))
      .map(([key, value]) => {
        const isLiteral = value === 'true' || value === 'false';
        return [key, isLiteral ? value === 'true' : NUMBER.test(value) ? Number(value) : value];
      });
  }

  error(reason: string): UsageError {
    return new UsageError(`${this.place}: ${reason}`);
  }
}
