/**
 * Order of work:
 *
 * 1. wash
 *    - cold first
 * 2. dry
 */
export function launder(): void {}
