export interface Options { port: number }
