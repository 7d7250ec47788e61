/** Copyright 2031 Example Ltd. SPDX-License-Identifier: ISC */

export const LIMIT = 8;
