import { type Attributes, type Handlers, walkXml } from '../xml.js';
import { damaged } from './archive.js';

export type { Attributes };

export function walkPart(xml: string, part: string, handlers: Handlers): void {
  walkXml(xml, (reason) => damaged(`${part}: ${reason}`), handlers);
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
  walkPart(xml, part, {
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
