import express from 'express';
import { testsOverHttp } from './over-http.js';

describe('Express 5', () => testsOverHttp(express));
