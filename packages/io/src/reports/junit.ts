// JUnit XML, which nearly every runner writes, each in its own way.
import { FormatError } from '@ooebp/core';
import { checkLimit, LIMITS } from '../limits.js';
import type { ReadOptions } from '../problem.js';
import type { Log } from '../table/log.js';
import { type Attributes, walkXml } from '../xml.js';
import { withoutSubtests } from './go-subtests.js';
import { TimeReader } from './junit-times.js';
import { locatePytest } from './pytest.js';
import {
  joined,
  listAt,
  MOST_NESTED,
  NO_TIME,
  type Run,
  type Suite,
  sum,
  type Timing,
} from './run.js';

interface Element {
  readonly tag: string;
  readonly attributes: Attributes;
  readonly children: Element[];
}

type TestCase = Timing & { readonly name: string; readonly element: Element };

const KEPT_TAGS = ['testsuites', 'testsuite', 'testcase', 'skipped'];
const SOURCE_FILE = /\.([cm]?[jt]sx?|py|rb|php|exs|dart|feature|bats)$/;
/** A title such as `Node.js` is no file. */
const PRODUCT_NAME = /(^| )\p{Lu}\w*\.js$/u;
/** What node:test writes as a test's class. Its later versions do so only outside a suite. */
const NODE_CLASS = 'test';

const timeOf = ({ attributes }: Element): string => attributes.time?.trim() ?? '';
const isCase = ({ tag }: Element): boolean => tag === 'testcase';

function asFile(name: string | undefined): string | undefined {
  return name && SOURCE_FILE.test(name) && !PRODUCT_NAME.test(name) ? name : undefined;
}

/** The text may hold several reports, one after the other. */
function reportsIn(text: string): Element[] {
  const open: Element[] = [{ tag: '', attributes: {}, children: [] }];
  let count = 0;
  const damaged = (reason: string): FormatError =>
    new FormatError(`this is not valid XML: ${reason}`);
  walkXml(`<reports>${text}</reports>`, damaged, {
    open: (tag, read) => {
      if (KEPT_TAGS.includes(tag)) {
        const element = { tag, attributes: read(), children: [] };
        open[open.length - 1].children.push(element);
        checkLimit(open.push(element), MOST_NESTED, 'suites inside each other');
        checkLimit(++count, LIMITS.tableRows, 'tests');
      }
    },
    close: (tag) => void (KEPT_TAGS.includes(tag) && open.pop()),
  });
  return open[0].children;
}

function descendantsOf(root: Element): Element[] {
  const all = [root];
  for (const { children } of all) {
    children.forEach((child) => all.push(child));
  }
  return all;
}

function isFromNode({ attributes, children }: Element, cases: readonly Element[]): boolean {
  const isNodeSuite = ({ attributes: own }: Element): boolean =>
    'disabled' in own && 'hostname' in own;
  return (
    Object.keys(attributes).length === 0 &&
    (cases.every((each) => each.attributes.classname === NODE_CLASS) || children.some(isNodeSuite))
  );
}

/** What a suite passes on to those inside it. */
interface Context {
  readonly suite?: string;
  /** From an attribute, and from a suite's name. */
  readonly file?: string;
  readonly namedFile?: string;
}

class ReportReader implements Run {
  readonly timings: Timing[] = [];
  readonly suites: Suite[] = [];
  private readonly times: TimeReader;
  private readonly isPytest: boolean;
  private readonly isNode: boolean;
  private readonly log: Log;

  constructor(report: Element, { decimal }: ReadOptions, log: Log) {
    const all = descendantsOf(report);
    const [cases, others] = [all.filter(isCase), all.filter((each) => !isCase(each))];
    this.times = new TimeReader(cases.map(timeOf), others.map(timeOf), decimal, log);
    this.isPytest = others.some(({ attributes }) =>
      /^pytest( tests)?$/.test(attributes.name ?? ''),
    );
    this.isNode = isFromNode(report, cases);
    this.log = log;
    this.addAll([report], {});
  }

  private addAll(elements: readonly Element[], context: Context, seconds?: number): void {
    const cases = elements.filter(isCase).map((element) => this.caseOf(element, context));
    const kept = new Map(this.withoutSubtests(cases, seconds).map((each) => [each.element, each]));
    let { file } = context;
    for (const element of elements) {
      const timing = kept.get(element);
      if (timing) {
        this.timings.push(timing);
      } else if (!isCase(element)) {
        // Cypress names the file only on an empty suite that comes before the file's others.
        const isRoot = element.attributes.name === 'Root Suite' || element.children.length === 0;
        file = (isRoot && element.attributes.file) || file;
        this.addSuite(element, { ...context, file });
      }
    }
  }

  private addSuite(suite: Element, outer: Context): void {
    const { name, file, filepath } =
      suite.tag === 'testsuite' ? suite.attributes : ({} as Attributes);
    const seconds = suite.tag === 'testsuite' ? this.times.ofSuite(timeOf(suite)) : undefined;
    const from = this.timings.length;
    const context = {
      suite: name,
      file: file || filepath || outer.file,
      namedFile: asFile(name) ?? outer.namedFile,
    };
    this.addAll(suite.children, context, seconds);
    // pytest has one suite for the whole run, and counts each set-up in a test's time.
    if (seconds === undefined || this.isPytest || from === this.timings.length) {
      return;
    }
    if (this.isNode) {
      this.addParent(name, from, seconds);
    }
    this.suites.push({ from, to: this.timings.length, seconds });
  }

  /** In node:test, a test with subtests is a suite, and does work of its own. */
  private addParent(name: string | undefined, from: number, seconds: number): void {
    const subtests = this.timings.slice(from);
    const own = sum([seconds, ...subtests.map((subtest) => -subtest.seconds)]);
    const { file } = subtests[0];
    const test = joined(NODE_CLASS, name);
    this.timings.push({ test, id: name, class: NODE_CLASS, file, seconds: Math.max(0, own) });
  }

  private caseOf(element: Element, context: Context): TestCase {
    const { name = '', classname, file } = element.attributes;
    const time = timeOf(element);
    if (time === '') {
      this.log.note(NO_TIME);
    }
    const group = classname ?? context.suite ?? '';
    const declaredIn = file || context.file;
    return {
      name,
      element,
      test: joined(group, name),
      id: name,
      class: group,
      file: declaredIn ?? context.namedFile ?? asFile(classname) ?? '',
      ...(!asFile(classname) && locatePytest(classname ?? '', name, declaredIn, this.isPytest)),
      seconds: time === '' ? 0 : this.times.ofTest(time, name),
      isSkipped: time === '' || element.children.length > 0,
    };
  }

  /** In Go, a class is a package. */
  private withoutSubtests(cases: readonly TestCase[], seconds?: number): readonly TestCase[] {
    if (!cases.some(({ name }) => name.includes('/'))) {
      return cases;
    }
    const byClass = new Map<string, TestCase[]>();
    cases.forEach((each) => listAt(byClass, each.class).push(each));
    const ofPackage = byClass.size === 1 ? seconds : undefined;
    return [...byClass.values()].flatMap((tests) => withoutSubtests(tests, ofPackage, this.log));
  }
}

export function readJunit(text: string, log: Log, options: ReadOptions): Run[] {
  return reportsIn(text).map((report) => {
    const { timings, suites } = new ReportReader(report, options, log);
    return { timings, suites };
  });
}
