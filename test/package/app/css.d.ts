// What a bundler's own types declare.
declare module '*.css';
