/** The largest PHP file that is read. */
export const MAX_FILE_BYTES = 8 * 1024 * 1024;

/** How deep brackets, blocks and operands may lie inside one another. */
export const MAX_NESTING = 256;

/**
 * How deep the tree of facts may grow. Each link of `$a->b()->c()` or of an `elseif` ladder adds a
 * level without any nesting in the source, and later stages walk the tree by recursion.
 */
export const MAX_CHAIN = 1000;

/** Bounds the memory that one file's syntax tree takes. */
export const MAX_TOKENS = 1_500_000;

/**
 * Bounds one file's facts, in bytes by estimate. They can outgrow the source many times over,
 * because each use of a name repeats its namespace.
 */
export const MAX_FACT_BYTES = 128 * 1024 * 1024;
