export type SymbolKind =
  | 'class'
  | 'interface'
  | 'trait'
  | 'enum'
  | 'function'
  | 'namespace'
  | 'endpoint'
  | 'method'
  | 'case'
  | 'constant'
  | 'property';

export interface Searchable {
  kind: SymbolKind;
  /** `App\Loan`, `App\Loan::renew`, `App\Loan::$due` or `GET /loans`. */
  symbol: string;
  summary: string;
  /** A request, a command line or a queue starts here. */
  isEntryPoint?: boolean;
  /** The paths and names of the routes that lead to it. */
  routes?: string;
  /** More words that should find it. */
  keywords?: string;
}

export interface NameParts {
  name: string;
  owner: string;
  namespace: string;
}

/** A symbol's own name, the short name of its class, and its namespace. */
export function nameParts({ kind, symbol }: Searchable): NameParts {
  if (kind === 'endpoint') return { name: symbol, owner: '', namespace: '' };
  const [container = '', member] = symbol.split('::');
  const separator = container.lastIndexOf('\\');
  const namespace = container.slice(0, Math.max(0, separator));
  const short = container.slice(separator + 1);
  return { name: member ?? short, owner: member ? short : '', namespace };
}
