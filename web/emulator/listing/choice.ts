/** Which BASIC a listing is in. It is the machine's own, unless it says otherwise or is plainly another's. */
import type { Row, Syntax } from "../basic/scan.ts";
import { syntaxFor } from "../basic/syntaxes.ts";
import { decodeListing } from "./decode.ts";
import type { Dialect } from "./dialect.ts";
import { dialectsFor, type Model } from "./dialects.ts";
import { type Entries, findEntries, type Listing, listingOf } from "./parse.ts";
import { ListingError, type Problem } from "./problems.ts";
import { headingOf, ownDialect } from "./program.ts";
import { PLAIN_BASIC } from "./xmf/dialect.ts";

/** The text as one BASIC reads it. */
interface Reading {
  dialect: Dialect;
  syntax: Syntax;
  found: Entries | ListingError;
  rows: Row[];
  /** The lines that it would refuse, or stop at. */
  faults: number;
}

function read(name: string, text: string, dialect: Dialect): Reading {
  const syntax = syntaxFor(dialect);
  try {
    const found = findEntries(name, text, dialect);
    const entries = new Map(found.entries.map((each) => [each.entry.number, each]));
    const inOrder = [...entries.values()].sort((one, other) => one.entry.number - other.entry.number);
    const fitting = inOrder.filter(
      ({ entry, keys }) => entry.number <= dialect.highestLineNumber && keys.length <= dialect.longestText,
    );
    // It cannot be loaded, and looking through it would only take time.
    const isTooLarge = dialect.programSize(fitting.map(({ entry }) => entry)) > 2 * dialect.capacity;
    const rows = isTooLarge ? [] : fitting.map(({ keys }) => syntax.scanRow(keys));
    return { dialect, syntax, found, rows, faults: inOrder.length - rows.length + syntax.faultyRows(rows).length };
  } catch (error) {
    if (!(error instanceof ListingError)) throw error;
    return { dialect, syntax, found: error, rows: [], faults: Number.POSITIVE_INFINITY };
  }
}

function listingFrom(name: string, { found }: Reading): Listing {
  if (found instanceof ListingError) throw found;
  return listingOf(name, found);
}

function firstFault({ found }: Reading): Problem | undefined {
  const faulty = found instanceof ListingError ? undefined : found.entries.find(({ entry }) => entry.fault);
  const cause = faulty?.entry.fault?.describe();
  return faulty && cause
    ? { kind: "refused-line", line: faulty.line, basicLine: faulty.entry.number, cause }
    : undefined;
}

function isPlainly(other: Reading, own: Reading): boolean {
  if (other.faults >= own.faults) return false;
  // There is nothing to lose: it would not be loaded at all.
  if (own.syntax.checksOnEntry) return true;
  return other.faults === 0 && (other.syntax.canEnd(other.rows) || !own.syntax.hasOnlySlips(own.rows));
}

/** The BASIC that a heading above the first numbered line names. */
function namedIn(text: string, dialects: Dialect[]): Dialect | undefined {
  const before = text.slice(0, Math.max(0, text.search(/^[ \t\]>]*\d/m))).toUpperCase();
  const rows = new Set(before.split(/[\r\n]/).map((row) => row.replace(/\s+/g, " ").trim()));
  return dialects.find((dialect) => rows.has(headingOf(dialect)));
}

/** Touches no machine. Throws a ListingError if the source cannot be used. */
export function chooseListing(name: string, source: Uint8Array | string, model: Model): Listing {
  const dialect = ownDialect(model, name);
  const text = decodeListing(name, source, dialect);
  const known = [...dialectsFor(model), ...(model.hasHanzi ? [PLAIN_BASIC] : [])];
  const named = known.length > 1 ? namedIn(text, known) : dialect;
  if (named) return listingOf(name, findEntries(name, text, named));

  const own = read(name, text, dialect);
  const rivals = dialectsFor(model).filter(
    (each) => each !== dialect && (own.faults > 0 || syntaxFor(each).hasOwnWords?.(text)),
  );
  const others = rivals.map((each) => read(name, text, each));
  const plain = others.find((other) => isPlainly(other, own));
  const listing = listingFrom(name, plain ?? own);
  if (plain) return { ...listing, refusal: firstFault(own) };
  const likely = others.find(({ faults }) => faults < own.faults || faults === 0);
  if (!likely) return listing;
  const doubt = { used: dialect.name, other: likely.dialect.name, heading: headingOf(likely.dialect) };
  return { ...listing, problems: [{ kind: "maybe-other", ...doubt }, ...listing.problems] };
}
