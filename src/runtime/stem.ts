import type { Value } from "../decimal";
import { MAX_NAME_LENGTH } from "../errors/limits";
import { RexxError } from "../errors/rexx-error";
import { plainInteger } from "../syntax/symbols";
import { textOf } from "./values";

/** What a tail holds: null if it was dropped, which hides the stem's default. */
export type Element = Value | null | undefined;
type Key = string | number;

const LONGEST_NUMBER = 17;

/** V8 has several kinds of array, and code that meets only one is quicker. This gives the most general kind at once. */
function emptyItems<T>(length: number): (T | undefined)[] {
  const items = new Array<T | undefined>(length);
  items[0] = undefined;
  return items;
}

const NO_ITEMS = emptyItems<unknown>(1).slice(1);

/** "7" and 7 are one tail, so a plain integer is always keyed as a number. */
function keyOf(part: Exclude<Value, number>): Key {
  const text = textOf(part);
  return text.length === 0 || text.charCodeAt(0) > 0x39 ? text : numberOrText(text);
}

function numberOrText(text: string): Key {
  const number = plainInteger(text);
  if (number !== undefined) return number;
  return text.length > 15 && `${Number(text)}` === text && Number.isSafeInteger(Number(text)) ? Number(text) : text;
}

function hasPeriod(key: Key): key is string {
  return typeof key === "string" && key.includes(".");
}

/** A table with an array for whole numbers that lie close together, and a map for every other key. */
class Table<T> {
  items = NO_ITEMS as (T | undefined)[];
  protected keyed: Map<Key, T> | undefined = undefined;
  private count = 0;
  private numbersInMap = 0;

  get(key: Key): T | undefined {
    if (typeof key === "number" && key >= 0 && key < this.items.length) return this.items[key];
    return this.keyed === undefined ? undefined : this.keyed.get(key);
  }

  set(key: Key, item: T): void {
    if (typeof key === "number" && key >= 0) {
      if (key >= this.items.length && key < this.count * 16 + 32) this.grow(key);
      if (key < this.items.length) {
        if (this.items[key] === undefined) this.count++;
        this.items[key] = item;
        return;
      }
    }
    this.keyed ??= new Map();
    if (typeof key === "number" && !this.keyed.has(key)) {
      this.count++;
      this.numbersInMap++;
    }
    this.keyed.set(key, item);
  }

  delete(key: Key): void {
    if (typeof key === "number" && key >= 0 && key < this.items.length) {
      if (this.items[key] !== undefined) this.count--;
      this.items[key] = undefined;
    } else if (this.keyed?.delete(key) && typeof key === "number") {
      this.count--;
      this.numbersInMap--;
    }
  }

  *entries(): Iterable<readonly [Key, T]> {
    for (const [index, item] of this.items.entries()) if (item !== undefined) yield [index, item];
    if (this.keyed) yield* this.keyed;
  }

  private grow(key: number): void {
    const old = this.items;
    const items = emptyItems<T>(Math.max(key + 4, old.length * 2));
    for (let index = 0; index < old.length; index++) items[index] = old[index];
    this.items = items;
    if (this.numbersInMap === 0) return;
    const keyed = this.keyed as Map<Key, T>;
    for (const [candidate, item] of keyed) {
      if (typeof candidate !== "number" || candidate < 0 || candidate >= items.length) continue;
      items[candidate] = item;
      keyed.delete(candidate);
      this.numbersInMap--;
    }
  }
}

/**
 * The tails that share their first parts. There is a level for each period, so no joined key is built. A value that is
 * substituted into a tail can itself hold periods, as a data set name does. Such a key is kept whole for as long as
 * there are no levels below, since nothing else can then name the same variable.
 */
export class Tails extends Table<Value | null> {
  /** Its keys that hold periods are short cuts to deeper levels. */
  private below: Table<Tails> | undefined = undefined;

  /** @param room How many more characters the compound name may have. */
  constructor(private readonly room: number) {
    super();
  }

  read(part: Value): Element {
    const key = typeof part === "number" ? part : keyOf(part);
    if (typeof key === "number") return this.get(key);
    const element = this.keyed?.get(key);
    if (element !== undefined) return element;
    this.checkRoom(key);
    if (this.below === undefined || !key.includes(".")) return undefined;
    const period = key.lastIndexOf(".");
    return this.branch(key.slice(0, period)).read(key.slice(period + 1));
  }

  /** Undefined forgets the tail. */
  write(part: Value, element: Element): void {
    const key = typeof part === "number" ? part : keyOf(part);
    if (typeof key === "string" || this.room < LONGEST_NUMBER) this.checkRoom(textOf(key));
    if (typeof key === "string" && this.below !== undefined && key.includes(".")) {
      const period = key.lastIndexOf(".");
      this.makeBranch(key.slice(0, period)).write(key.slice(period + 1), element);
    } else if (element === undefined) this.delete(key);
    else this.set(key, element);
  }

  /** The level below a part, for reading. */
  branch(part: Value): Tails {
    const below = this.below ?? (this.keyed && this.divide());
    if (below === undefined) return NO_TAILS;
    const key = typeof part === "number" ? part : keyOf(part);
    return below.get(key) ?? (typeof key === "number" ? NO_TAILS : this.deeperBranch(key));
  }

  makeBranch(part: Value): Tails {
    const key = typeof part === "number" ? part : keyOf(part);
    const below = this.below ?? this.divide();
    return below.get(key) ?? this.addBranch(below, key);
  }

  *values(prefix: string): Iterable<readonly [string, Value]> {
    for (const [key, element] of this.entries()) if (element !== null) yield [prefix + key, element];
    for (const [key, tails] of this.below?.entries() ?? []) {
      if (!hasPeriod(key)) yield* tails.values(`${prefix}${key}.`);
    }
  }

  private deeperBranch(key: string): Tails {
    if (!key.includes(".")) return NO_TAILS;
    this.checkRoom(key);
    return key.split(".").reduce((tails: Tails, each) => tails.branch(each), this);
  }

  private addBranch(below: Table<Tails>, key: Key): Tails {
    const text = textOf(key);
    if (text.length >= this.room) throw new RexxError(30);
    const made = hasPeriod(key)
      ? key.split(".").reduce((tails: Tails, each) => tails.makeBranch(each), this)
      : new Tails(this.room - text.length - 1);
    below.set(key, made);
    return made;
  }

  /** Starts the levels below, and moves there what belongs there. */
  private divide(): Table<Tails> {
    const below = new Table<Tails>();
    this.below = below;
    if (this.keyed === undefined) return below;
    for (const [key, element] of this.keyed) {
      if (!hasPeriod(key)) continue;
      this.keyed.delete(key);
      this.write(key, element);
    }
    return below;
  }

  private checkRoom(text: string): void {
    if (text.length > this.room) throw new RexxError(30);
  }
}

const NO_TAILS = new Tails(MAX_NAME_LENGTH);

export function joinTail(parts: readonly Value[]): string {
  return parts.map(textOf).join(".");
}

export class Stem {
  tails: Tails;
  /** What a tail that is not in `tails` reads as; undefined also when that takes more work to tell. */
  fallback: Value | undefined = undefined;
  /** The tails that PROCEDURE EXPOSE named one by one, each with the stem that holds it. */
  links: Map<string, Stem> | undefined = undefined;
  private initial: Value | undefined = undefined;

  constructor(readonly name: string) {
    this.tails = new Tails(MAX_NAME_LENGTH - name.length);
  }

  /** The value of the stem itself. */
  get value(): Value | undefined {
    return this.initial;
  }

  /** Assigns to the stem or, with undefined, drops it. */
  reset(value: Value | undefined): void {
    this.tails = new Tails(MAX_NAME_LENGTH - this.name.length);
    this.initial = value;
    if (this.links === undefined) this.fallback = value;
    else for (const [tail, owner] of this.links) owner.set([tail], value);
  }

  get(parts: readonly Value[]): Value | undefined {
    const owner = this.links?.get(joinTail(parts));
    if (owner) return owner.get(parts);
    let tails = this.tails;
    for (let index = 0; index < parts.length - 1; index++) tails = tails.branch(parts[index] as Value);
    const element = tails.read(parts[parts.length - 1] as Value);
    return element === undefined ? this.initial : (element ?? undefined);
  }

  /** Undefined drops the variable. */
  set(parts: readonly Value[], value: Value | undefined): void {
    const owner = this.links?.get(joinTail(parts));
    if (owner) {
      owner.set(parts, value);
      return;
    }
    let tails = this.tails;
    for (let index = 0; index < parts.length - 1; index++) tails = tails.makeBranch(parts[index] as Value);
    tails.write(parts[parts.length - 1] as Value, value ?? (this.initial === undefined ? undefined : null));
  }

  link(tail: string, owner: Stem): void {
    this.links ??= new Map();
    this.links.set(tail, owner);
    this.fallback = undefined;
  }

  *entries(): Iterable<readonly [string, Value]> {
    if (this.initial !== undefined) yield [this.name, this.initial];
    yield* this.tails.values(this.name);
    for (const [tail, owner] of this.links ?? []) {
      const value = owner.get([tail]);
      if (value !== undefined) yield [this.name + tail, value];
    }
  }
}
