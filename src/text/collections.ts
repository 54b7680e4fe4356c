/** By code unit, so that the order is the same under every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

export function append<Key, Member>(groups: Map<Key, Member[]>, key: Key, member: Member): void {
  const group = groups.get(key);
  if (group) group.push(member);
  else groups.set(key, [member]);
}

/** Each member whose key an earlier one has, with the first of them. Members without a key are passed over. */
export function* repeats<Member>(
  members: Iterable<Member>,
  keyOf: (member: Member) => string | undefined,
): Generator<[repeat: Member, first: Member]> {
  const firsts = new Map<string, Member>();
  for (const member of members) {
    const key = keyOf(member);
    if (key === undefined) continue;
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, member);
    else yield [member, first];
  }
}

/** Members without a key are left out. */
export function groupBy<Key, Member>(
  members: Iterable<Member>,
  keyOf: (member: Member) => Key | undefined,
): Map<Key, Member[]> {
  const groups = new Map<Key, Member[]>();
  for (const member of members) {
    const key = keyOf(member);
    if (key !== undefined) append(groups, key, member);
  }
  return groups;
}

/** Works the result for each argument out once. */
export function memoized<Argument, Result>(compute: (argument: Argument) => Result): (argument: Argument) => Result {
  const results = new Map<Argument, Result>();
  return (argument) => {
    if (!results.has(argument)) results.set(argument, compute(argument));
    return results.get(argument) as Result;
  };
}

/** Pairs the members of two lists by the first key, those left over by the next, and so on. The rest stand alone. */
export function pairUp<Member>(
  olds: readonly Member[],
  news: readonly Member[],
  keys: readonly ((member: Member) => string | undefined)[],
): [old: Member | undefined, new: Member | undefined][] {
  const pairs: [Member | undefined, Member | undefined][] = [];
  let [oldsLeft, newsLeft] = [olds, news];
  for (const keyOf of keys) {
    const waiting = groupBy(oldsLeft.toReversed(), keyOf);
    const paired = new Set<Member>();
    newsLeft = newsLeft.filter((fresh) => {
      const key = keyOf(fresh);
      const old = key === undefined ? undefined : waiting.get(key)?.pop();
      if (old === undefined) return true;
      pairs.push([old, fresh]);
      paired.add(old);
      return false;
    });
    oldsLeft = oldsLeft.filter((old) => !paired.has(old));
  }
  for (const old of oldsLeft) pairs.push([old, undefined]);
  for (const fresh of newsLeft) pairs.push([undefined, fresh]);
  return pairs;
}
