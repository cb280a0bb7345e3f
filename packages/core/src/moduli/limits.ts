/** How long the search for a default modulus may take. */
export const MODULUS_SEARCH_MS = 20_000;

/** How many factorisations of p^m - 1 are remembered. */
export const CACHED_GROUP_ORDERS = 256;
