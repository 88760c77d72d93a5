import { Memo } from './memo';

test('a memo works a key out once, and forgets when it is full', () => {
  const memo = new Memo(2);
  const asked = [];
  const get = (key) => memo.get(key, () => asked.push(key));
  expect(['a', 'b', 'a', 'b'].map(get)).toEqual([1, 2, 1, 2]);
  ['c', 'c', 'a'].forEach(get);
  expect(asked).toEqual(['a', 'b', 'c', 'a']);
});
