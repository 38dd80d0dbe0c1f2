export { type App, type Connection, createApp } from './app.js';
export type { AppOptions } from './options.js';
export { folderStore } from './photos/folder-store.js';
export type { S3Credentials } from './photos/s3-credentials.js';
export { type S3Options, s3Store } from './photos/s3-store.js';
export type { PhotoStore } from './photos/store.js';
export { signUrl } from './secrets.js';
