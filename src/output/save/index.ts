export { type PageFormat, pagePath, stalePages, stampPage } from './page-files.js';
export { type FileSet, type OutputFile, readStart, writeFiles } from './write.js';
