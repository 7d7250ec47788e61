export class Timer {}
export function timer(): Timer { return new Timer(); }
export const index = 0;
