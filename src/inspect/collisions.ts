// A run stops at its first collision. `list` and `suggest` need all of them, so they note the name that the run's rules
// give each member, in the object that the member is written to.
import { joinedPath } from '../rules/flatten.js';
import type { Plan } from '../rules/plan.js';
import { type Fate, FOLDED, type PathNode, type Place } from './path-tree.js';

const MAX_RIVALS = 100_000;
/** Once a flat record has this many names, those from its dictionaries are passed over. The advice keeps those anyway. */
const MAX_JOINED_NAMES = 50_000;

/** One of several members of a written object that have the same name. */
interface Rival {
  place: Place;
  /** The key that it collides with. It has none if it or the others are dissolved, until a `keep` ends that. */
  collidesWith?: string;
  /** Whether an object repeats this very key, and the rules refuse that. */
  isRepeated?: boolean;
}

/** The rivals for one name, by their keys. */
export type Contest = Map<string, Rival>;

/** A key as an error of the run names it. Under `flatten`, that is the path of the keys that were joined: "user.id". */
export const keyInRecord = ({ key, outerScope, isJoined }: Fate): string =>
  isJoined ? joinedPath(outerScope, key) : key;

function isBelowData(place: Place): boolean {
  let part: Place | undefined = place;
  while (part && part.member.label !== FOLDED) part = part.outer;
  return part !== undefined;
}

/** The names in one object of the output. Under `flatten`, the objects that are dissolved into it share them. */
export class Claims {
  readonly written = new Map<string, Place>();
  dissolved: Map<string, Place> | undefined;
  /** The keys so far, where the rules refuse a repeated one. */
  paths: Set<string> | undefined;

  constructor(readonly node: PathNode) {}
}

export class Collisions {
  private readonly contestsByNode = new Map<PathNode, Map<string, Contest>>();
  private rivalCount = 0;

  private constructor(private readonly plan: Plan) {}

  /** Gives nothing if no collision can stop a run with this plan. */
  static under(plan: Plan): Collisions | undefined {
    return plan.onSameName && !plan.survivor ? new Collisions(plan) : undefined;
  }

  all(): Contest[] {
    return [...this.contestsByNode.values()].flatMap((contests) => [...contests.values()]);
  }

  /** Takes a member once its value has ended, since only then is it known whether the member is dissolved. */
  claim(claims: Claims, place: Place): void {
    const { written: name, key, outerScope, isJoined } = place.fate;
    const { options, isUncontested } = this.plan;
    if (name === key && !isJoined && isUncontested?.(name, outerScope)) return;
    if (claims.written.size >= MAX_JOINED_NAMES && name !== place.fate.name && isBelowData(place)) return;
    if (options?.duplicates) {
      const path = keyInRecord(place.fate);
      claims.paths ??= new Set();
      if (claims.paths.has(path)) this.rivalFor(claims.node, place).isRepeated = true;
      claims.paths.add(path);
    }
    const written = claims.written.get(name);
    const dissolved = claims.dissolved?.get(name);
    if (written) this.addPair(claims.node, written, place);
    if (dissolved) this.addPair(claims.node, dissolved, place);
    if (place.isDissolved) claims.dissolved = (claims.dissolved ?? new Map()).set(name, dissolved ?? place);
    else if (!written) claims.written.set(name, place);
  }

  private addPair(node: PathNode, earlier: Place, later: Place): void {
    // A key that the input itself repeats is no collision.
    if (keyInRecord(earlier.fate) === keyInRecord(later.fate)) return;
    const [first, second] = [this.rivalFor(node, earlier), this.rivalFor(node, later)];
    if (earlier.isDissolved || later.isDissolved) return;
    first.collidesWith ??= keyInRecord(later.fate);
    second.collidesWith ??= keyInRecord(earlier.fate);
  }

  private rivalFor(node: PathNode, place: Place): Rival {
    const contests = this.contestsByNode.get(node) ?? new Map<string, Contest>();
    const contest: Contest = contests.get(place.fate.written) ?? new Map();
    const key = keyInRecord(place.fate);
    const rival = contest.get(key) ?? { place };
    if (!contest.has(key) && this.rivalCount++ < MAX_RIVALS)
      this.contestsByNode.set(node, contests.set(place.fate.written, contest.set(key, rival)));
    // Once a rival is written, it matters no more that it is dissolved in other objects.
    if (rival.place.isDissolved) rival.place = place;
    return rival;
  }
}
