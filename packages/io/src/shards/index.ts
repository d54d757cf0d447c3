export { REPORT_FORMATS, type ReportFormat } from '../format-names.js';
export { type MergeOptions, mergeTimes, type TestTimes, type TimedTest } from './merge-times.js';
export { problemOfTimes, type ShardOptions } from './problem-of-times.js';
export { readTestList } from './test-list.js';
export { readTestReport, type TestReport } from './test-report.js';
export { timesToJson } from './times-json.js';
