import { testSheet } from './specimens.js';

testSheet('test/paint/specimens/backgrounds.html');
testSheet('test/paint/specimens/lines.html');
