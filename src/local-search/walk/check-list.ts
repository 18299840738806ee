import { checkFunction, refuse } from '../../core/check';

export function checkFunctions(caller: string, name: string, list: unknown): void {
  if (!Array.isArray(list) || !list.length) refuse(caller, name, 'a non-empty array', list);
  for (let i = 0; i < list.length; i++) checkFunction(caller, `${name}[${i}]`, list[i]);
}
