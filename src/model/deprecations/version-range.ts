// Composer's version constraints, to the minor version. They differ from npm's in `~` and `,`.

/** Both ends are included, as `versionNumber` gives them. */
export interface VersionRange {
  lowest: number;
  highest: number;
}

const MINORS = 100;
const EVERY_VERSION: VersionRange = { lowest: 0, highest: Infinity };
const BOUND = /(\^|~|[<>]=?|!=|<>|==?)?\s*v?(\d+)(?:\.(\d+))?(?:\.(\d+))?[\w.*@-]*/g;

/** `8.2.1` is 802. */
export function versionNumber(version: string): number {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  return major * MINORS + minor;
}

/** From the lowest to the highest version that a constraint allows, gaps included. */
export function versionRange(constraint: string): VersionRange {
  const alternatives = constraint.split(/\|\|?/).map((alternative) => {
    const bounds = alternative.replace(/(\S+) +- +(\S+)/, (_, from: string, to: string) =>
      to.includes('.') ? `>=${from} <=${to}` : `>=${from} <${Number(to) + 1}`,
    );
    const ranges = [EVERY_VERSION, ...[...bounds.matchAll(BOUND)].map(rangeOfBound)];
    return {
      lowest: Math.max(...ranges.map(({ lowest }) => lowest)),
      highest: Math.min(...ranges.map(({ highest }) => highest)),
    };
  });
  return {
    lowest: Math.min(...alternatives.map(({ lowest }) => lowest)),
    highest: Math.max(...alternatives.map(({ highest }) => highest)),
  };
}

function rangeOfBound([, operator, major, minor, patch]: RegExpMatchArray): VersionRange {
  const version = versionNumber(`${major}.${minor ?? 0}`);
  const lastMinor = versionNumber(`${major}.${MINORS - 1}`);
  switch (operator) {
    case '>':
    case '>=':
      return { lowest: version, highest: Infinity };
    case '<':
      return { lowest: 0, highest: Number(patch) > 0 ? version : version - 1 };
    case '<=':
      return { lowest: 0, highest: version };
    case '!=':
    case '<>':
      return EVERY_VERSION;
    case '^':
      return { lowest: version, highest: lastMinor };
    case '~':
      return { lowest: version, highest: patch === undefined ? lastMinor : version };
    default:
      return { lowest: version, highest: minor === undefined ? lastMinor : version };
  }
}
