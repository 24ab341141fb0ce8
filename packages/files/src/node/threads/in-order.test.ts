import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { collect } from '../../../test/collect.js';
import { inOrder } from './in-order.js';

const CORES = Math.min(availableParallelism(), 4);
const run = (units, signal) => inOrder(() => units[Symbol.iterator](), signal);
const itemsOf = async (units) => (await collect(run(units))).flat();
const turns = async (count) => {
  for (let turn = 0; turn < count; turn++) await setImmediate();
};
const giving = (items, wait = 0) => ({
  async *work() {
    await turns(wait);
    yield items;
    return [];
  },
});

test('results come in order, however long units take and whatever they hand back', async () => {
  const { plan } = fc.letrec((tie) => ({
    plan: fc.record({
      wait: fc.nat(4),
      items: fc.array(fc.nat(), { maxLength: 3 }),
      isList: fc.boolean(),
      next: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('plan'), { maxLength: 3 })),
    }),
  }));
  const nextOf = ({ next }) => next.map((each) => (isList(each) ? each.items : unitOf(each)));
  const isList = (each) => each.isList && each.next.length === 0;
  const unitOf = (each) => ({
    async *work() {
      yield* giving(each.items, each.wait).work();
      return nextOf(each);
    },
  });
  const expected = ({ items, next }) => [...items, ...next.flatMap(expected)];
  await fc.assert(
    fc.asyncProperty(fc.array(plan, { maxLength: 40 }), async (plans) => {
      expect(await itemsOf(plans.map(unitOf))).toEqual(plans.flatMap(expected));
    }),
  );
});

test('every core has a unit, those that were handed back too, and none has two', async () => {
  let [working, most] = [0, 0];
  const unit = {
    async work() {
      most = Math.max(most, ++working);
      await turns(2);
      working--;
      return [];
    },
  };
  await itemsOf([{ work: () => Promise.resolve(Array(9).fill(unit)) }]);
  expect(most).toBe(CORES);
});

test('a unit waits until it is ready, and later ones go on', async () => {
  const log = [];
  const logging = (name, wait) => ({
    async work() {
      await turns(wait);
      log.push(name);
      return [[name]];
    },
  });
  const units = [logging('a', 9), { isReady: () => log.includes('a'), ...logging('b', 0) }, logging('c', 0)];
  expect(await itemsOf(units)).toEqual(['a', 'b', 'c']);
  expect(log).toEqual(CORES > 1 ? ['c', 'a', 'b'] : ['a', 'b', 'c']);
});

test('a unit can change its results, or make them, when all before it have been given out', async () => {
  const given = [];
  async function* inTurn(results) {
    for await (const items of results) yield items.map((item) => item + given.length);
    yield [given.length];
  }
  for await (const items of run([giving([1, 2], 5), { ...giving([10]), inTurn }, { inTurn }]))
    given.push(...items);
  expect(given).toEqual([1, 2, 12, 3, 4]);
});

describe('while nobody reads', () => {
  async function countOf(make) {
    const made = { count: 0 };
    function* units() {
      for (;;) yield make(made);
    }
    const results = run(units());
    await results.next();
    await turns(20);
    await results.return();
    return made.count;
  }
  const many = Array(10_000).fill(0);

  test('a unit stops giving results', async () => {
    const endless = (made) => ({
      async *work() {
        while (++made.count < 999) yield await Promise.resolve(many);
      },
    });
    expect(await countOf(endless)).toBeLessThan(20);
  });

  test('no further unit is taken', async () => {
    const large = (made) => ({ work: () => Promise.resolve(++made.count < 999 ? [many] : []) });
    expect(await countOf(large)).toBeLessThan(20);
  });

  test('the walk stops too, though units give little', async () => {
    const small = (made) => {
      if (++made.count > 5000) throw new Error('The walk ran on.');
      return giving([0]);
    };
    expect(await countOf(small)).toBeLessThanOrEqual(1001);
  });
});

test("a unit's error comes after all the results before it", async () => {
  const results = run([giving([1], 5), { work: () => Promise.reject(new Error('broken')) }, giving([2])]);
  expect((await results.next()).value).toEqual([1]);
  await expect(results.next()).rejects.toThrow('broken');
});

test.each([0, 1, 30])('an error of the walk, after %i units, is not taken for its end', async (count) => {
  function* units() {
    for (let at = 0; at < count; at++) yield giving([at]);
    throw new Error('broken');
  }
  await expect(itemsOf(units())).rejects.toThrow('broken');
});

test('a signal ends the wait for a unit, and units are told however the run ends', async () => {
  let told;
  const unitsUntil = (signal) => {
    told = signal;
    return [giving([1]), { work: () => new Promise(() => undefined) }].values();
  };
  const controller = new AbortController();
  const all = collect(inOrder(unitsUntil, controller.signal));
  await turns(3);
  controller.abort('enough');
  await expect(all).rejects.toBe('enough');

  const results = inOrder(unitsUntil);
  await results.next();
  expect(told.aborted).toBe(false);
  await results.return();
  expect(told.aborted).toBe(true);
});
