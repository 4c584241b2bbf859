// Express 4 itself calls `new Function` as it loads.
import express from 'express4';
import { testsOverHttp } from './over-http.js';

describe('Express 4', () => testsOverHttp(express));
