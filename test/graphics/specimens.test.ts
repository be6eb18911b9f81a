import { testSheet } from '../paint/specimens.js';

testSheet('test/graphics/specimens/shapes.html');
testSheet('test/graphics/specimens/paints.html');
testSheet('test/graphics/specimens/pictures.html');
