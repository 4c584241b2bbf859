export { fromExpression, type Expression, type ExpressionOptions } from './from-expression.js';
