/**
 * The least cost of some N25 files under cases 1 to 8, found by integer programming over all legal
 * rows. File 1 under case 4 is open.
 */
export const OPTIMA: Readonly<Record<number, readonly (number | undefined)[]>> = {
  1: [307, 307, 333, undefined, 307, 307, 329, 322],
  1001: [285, 258, 340, 284, 286, 265, 295, 268],
  2001: [228, 211, 261, 225, 244, 211, 262, 234],
  3001: [213, 213, 213, 213, 217, 213, 225, 215],
  4001: [362, 326, 372, 362, 369, 330, 509, 353],
  5001: [299, 299, 307, 299, 311, 299, 324, 311],
  6001: [223, 220, 239, 223, 245, 221, 256, 242],
  7001: [928, 913, 942, 928, 933, 917, 1054, 933],
};
