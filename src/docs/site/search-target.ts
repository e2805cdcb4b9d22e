// What the generator hands to the browser's script.

import type { SearchIndex } from '../search/search-index.js';
import type { Searchable } from '../search/searchable.js';

export interface SearchTarget extends Searchable {
  /** From the folder of the search index. */
  href: string;
}

export interface SearchData {
  targets: SearchTarget[];
  index: ReturnType<SearchIndex<SearchTarget>['serialize']>;
}
