/** The largest PHP file that is read. */
export const MAX_FILE_BYTES = 8 * 1024 * 1024;

/** How deep brackets, blocks and operands may lie inside one another. */
export const MAX_NESTING = 256;

/**
 * How deep the tree of facts may grow. Each link of `$a->b()->c()` or of an `elseif` ladder adds a
 * level without any nesting in the source, and later stages walk the tree by recursion.
 */
export const MAX_CHAIN = 1000;
