import { toFields, type RecordFields, type RecordRepresentation } from '../combinator/fields';
import { crossFields } from '../combinator/record-crossover';
import { mutateFields } from '../combinator/record-mutation';
import { refuse, show } from '../core/check';
import { checkRepresentation } from '../core/representation';
import { checkGenes, fewestGenesIn, genesIn } from '../genome/sizes';
import { withStructure, type Fields } from '../genome/structure';
import { declareItems } from '../genome/user-items';
import { hasIdentity, isList } from '../util/records';

/** Any object will do, since users may give an instance of their own class as `initial`. */
const hasFields = (value: unknown): value is Record<string, unknown> =>
  hasIdentity(value) && !isList(value);

function validateRecord(entries: Fields, value: unknown): string | undefined {
  const expected = `{ ${entries.map(([name]) => name).join(', ')} }`;
  if (!hasFields(value)) return expected;
  for (const [name, field] of entries) {
    const wanted = Object.hasOwn(value, name) ? field.validate(value[name]) : 'present';
    if (wanted !== undefined) return `${expected}, where ${name} is ${wanted}`;
  }
  const stray = Object.keys(value).find((key) => !entries.some(([name]) => name === key));
  return stray === undefined ? undefined : `${expected}, without ${show(stray)}`;
}

/**
 * Objects whose fields each have a representation of their own, records included. Defaults:
 * {@link recordCrossover} and {@link recordMutation} with each field's default operators.
 *
 * The genome's type is inferred from the fields. Call those two yourself to choose an operator for
 * a field.
 *
 * @example
 * ```ts
 * import { evolve, integer, permutation, real, record } from 'allele';
 *
 * const { best } = evolve({
 *   representation: record({
 *     rate: real({ min: 0, max: 1 }),
 *     layers: integer({ min: 1, max: 8 }),
 *     order: permutation(['scale', 'clip', 'blur']),
 *   }),
 *   minimize: ({ rate, layers, order }) => Math.abs(rate * layers - 2) + order.indexOf('blur'),
 *   stop: { generations: 20 },
 * });
 * console.log(best.genome);
 * ```
 * @category Representations
 */
export function record<G extends object>(
  fields: RecordFields<G>,
): RecordRepresentation<Readonly<G>> {
  if (!hasFields(fields)) refuse('record', 'fields', 'an object of representations', fields);
  const entries = Object.entries(fields) as unknown as Fields;
  for (const [name, field] of entries) checkRepresentation('record', field, `field ${name}`);
  const total = (genesOf: typeof genesIn): number =>
    entries.reduce((sum, [, field]) => sum + genesOf(field), 0);
  checkGenes('record', total(fewestGenesIn));
  const genes = total(genesIn);
  // Copying a template is quick, and keeps a field named __proto__ a field.
  const template = Object.fromEntries(entries.map(([name]) => [name, undefined as unknown]));
  const own = { fields: { ...fields } as RecordFields<G> };
  const representation = withStructure<G>(
    { kind: 'record', fields: entries, genes },
    {
      create({ random }) {
        const genome = { ...template };
        for (const [name, field] of entries) genome[name] = field.create({ random });
        return genome as G;
      },
      validate: (value) => validateRecord(entries, value),
      crossover: crossFields<G>(toFields('record', own, 'crossover', {})),
      mutation: mutateFields<G>(toFields('record', own, 'mutation', {})),
      items: declareItems(entries.flatMap(([, field]) => field.items ?? [])),
    },
  );
  return { ...own, ...representation };
}
