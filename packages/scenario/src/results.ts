/** What running scenarios gives, and its forms for people and for build servers. */

import type { Plant } from "@rungback/plant";

export interface Failure {
  readonly line: number;
  /** What was wrong: a value, or the scenario itself. */
  readonly message: string;
  readonly expected?: string;
  readonly actual?: string;
  /** Why the value was what it was. */
  readonly why?: string;
}

export interface ScenarioResult {
  readonly file: string;
  readonly line: number;
  readonly name: string;
  readonly passed: boolean;
  /** It could not be run as it is written. */
  readonly invalid: boolean;
  readonly failures: readonly Failure[];
}

export interface ScenarioRun extends ScenarioResult {
  /** Where it failed on a value, the plant as it stood. */
  readonly plant?: Plant;
}

export const describeFailure = ({ file, name }: ScenarioResult, { line, message }: Failure): string =>
  `${file}:${line}: ${name}: ${message}`;

/** XML has no way to write most control characters. */
const escaped = (text: string) =>
  text.replace(/[^\t\n\P{Cc}]|[\ufffe\uffff]/gu, "?").replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function junit(results: readonly ScenarioResult[]): string {
  const counts = (some: readonly ScenarioResult[]) =>
    `tests="${some.length}" failures="${some.filter(({ passed, invalid }) => !passed && !invalid).length}" errors="${some.filter(({ invalid }) => invalid).length}"`;
  const testcase = (result: ScenarioResult) => {
    const tag = result.invalid ? "error" : "failure";
    const details = result.failures
      .map((failure) => [describeFailure(result, failure), failure.why].filter(Boolean).join("\n"))
      .join("\n");
    const body = result.passed
      ? ""
      : `<${tag} message="${escaped(result.failures[0]?.message ?? "")}">${escaped(details)}</${tag}>`;
    return `    <testcase name="${escaped(result.name)}" classname="${escaped(result.file)}" line="${result.line}">${body}</testcase>`;
  };
  const suites = [...new Set(results.map(({ file }) => file))].flatMap((file) => {
    const own = results.filter((result) => result.file === file);
    return [`  <testsuite name="${escaped(file)}" ${counts(own)}>`, ...own.map(testcase), "  </testsuite>"];
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts(results)}>`,
    ...suites,
    "</testsuites>",
    "",
  ].join("\n");
}
