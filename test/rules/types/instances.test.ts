import { runInNewContext } from 'node:vm';
import { v } from 'claimcheck';
import { mistakes, rows } from '../../support/rows.js';

class Shape {
  area() {}
}
class Circle extends Shape {}

rows('instance', v.instance(Shape), {
  passes: [new Shape(), new Circle()],
  fails: [Shape, Shape.prototype, {}, null, 'Shape', runInNewContext('new (class Shape {})()')],
  says: [[1, '1 must be an instance of Shape']],
  saysUnderNot: [[new Circle(), 'the object must not be an instance of Shape']],
});

rows('instance of a built-in class', v.instance(RegExp), {
  passes: [/a/, runInNewContext('/b/'), runInNewContext('new (class extends RegExp {})("c")')],
  fails: [
    runInNewContext('new Map()'),
    runInNewContext('new (class RegExp {})()'),
    Object.create({ constructor: RegExp }),
    Object.create(null),
    undefined,
  ],
});

rows('instance(String)', v.instance(String), { passes: [new String('a')], fails: ['a'] });

rows('instance of a class with no name', v.instance([class {}][0]), {
  says: [[1, '1 must be an instance of the given class']],
});

rows('hasMethods', v.hasMethods('get', 'set'), {
  passes: [new Map(), { get() {}, set() {} }, Object.assign(() => {}, { get() {}, set() {} })],
  fails: [new Set(), { get() {}, set: 1 }, Object.create(null), null, undefined],
  says: [[1, '1 must have the methods get and set']],
});

rows('hasMethods, inherited', v.hasMethods('area'), {
  passes: [new Circle()],
  says: [[1, '1 must have the method area']],
});

rows('hasMethods of a primitive', v.hasMethods('trim'), { fails: ['text'] });

mistakes('instance and hasMethods', [
  [() => v.instance('Date'), 'it takes a class'],
  [() => v.instance(() => {}), 'it takes a class'],
  [() => v.hasMethods(), 'one or more methods'],
  [() => v.hasMethods(['get']), 'one or more methods'],
]);
