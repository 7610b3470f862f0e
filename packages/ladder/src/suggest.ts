import { distance } from "fastest-levenshtein";

const letters = (text: string): string => [...text].sort().join("");

/** `Did you mean X?` for the candidate nearest to a misspelt name, if one is near enough. */
export function suggest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toUpperCase();
  let best: string | undefined;
  let limit = Math.max(1, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of candidates) {
    const upper = candidate.toUpperCase();
    if (Math.abs(upper.length - wanted.length) >= limit) continue;
    const edits = distance(wanted, upper);
    // Two swapped letters are two edits, but the likeliest slip of all.
    const cost = edits === 2 && letters(wanted) === letters(upper) ? 0.5 : edits;
    if (cost < limit) [best, limit] = [candidate, cost];
  }
  return best === undefined ? undefined : `Did you mean ${best}?`;
}
