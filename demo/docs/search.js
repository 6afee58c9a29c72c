import '../../src/search-anchor.js';
