// What makes the site's build fail.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ReflectionKind } from 'typedoc';

export function pagesIn(folder) {
  return readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.html'));
}

export function brokenLinks(folder) {
  return pagesIn(folder).flatMap((page) => {
    const html = readFileSync(join(folder, page), 'utf8');
    return [...html.matchAll(/ (?:href|src)="(?!https:|mailto:|#)([^"#]+)/g)]
      .filter(([, link]) => !existsSync(join(folder, dirname(page), link)))
      .map(([, link]) => `${page} links to ${link}, which is missing`);
  });
}

/** Every export, and every option, needs a doc comment. */
export function undocumented(project) {
  const exported = project.children
    .flatMap((library) => library.children)
    .filter((each) => !each.kindOf(ReflectionKind.Reference));
  const options = exported
    .filter(({ name }) => name.endsWith('Options'))
    .flatMap(({ children }) => children ?? []);
  return [...exported, ...options]
    .filter(
      (each) =>
        !each.hasComment() && !each.signatures?.every((signature) => signature.hasComment()),
    )
    .map((each) => `${each.getFriendlyFullName()} has no doc comment`);
}
