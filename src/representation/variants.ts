import type { RecordFields, RecordRepresentation } from '../combinator/fields';
import { refuse, show } from '../core/check';
import { checkRepresentation, type GenomeOf, type Representation } from '../core/representation';
import { genesIn } from '../genome/sizes';
import { untyped, withStructure } from '../genome/structure';
import { hasIdentity, isRecord } from '../util/records';
import { oneOf } from './one-of';
import { record } from './record';

/**
 * The genome of {@link variants}: a union of records that the field `Tag` tells apart.
 *
 * @category Representations
 */
export type Variant<Tag extends string, Branches> = {
  [Name in keyof Branches & string]: { readonly [T in Tag]: Name } & {
    readonly [Field in keyof Branches[Name]]: GenomeOf<Branches[Name][Field]>;
  };
}[keyof Branches & string];

type Genome = Readonly<Record<string, unknown>>;

function branchesOf(tag: string, given: unknown): Map<unknown, RecordRepresentation<Genome>> {
  if (typeof tag !== 'string') refuse('variants', 'the tag', 'the name of a field', tag);
  if (!isRecord(given) || !Object.keys(given).length) {
    refuse('variants', 'the branches', 'an object with the fields of each', given);
  }
  return new Map(
    Object.entries(given).map(([name, fields]) => {
      if (!isRecord(fields) || Object.hasOwn(fields, tag)) {
        refuse(
          'variants',
          `the branch ${name}`,
          `an object of representations, without ${tag}`,
          fields,
        );
      }
      for (const [key, field] of Object.entries(fields))
        checkRepresentation('variants', field, `${name}.${key}`);
      return [name, record<Genome>({ [tag]: oneOf([name]), ...fields } as RecordFields<Genome>)];
    }),
  );
}

/**
 * Records whose fields depend on a choice (conditional parameters): the field `tag` names a branch,
 * and the genome has only that branch's fields.
 *
 * TypeScript narrows the genome by its tag. Give several branches the same representation under one
 * name, and that field keeps its value when the branch changes. The default mutation changes the
 * branch one time in four. Parents of one branch cross as records; others trade their common fields.
 *
 * @example
 * ```ts
 * import { integer, optimize, real, variants } from 'allele';
 *
 * const cost = real({ min: 0.01, max: 100, scale: 'log' });
 * const { best } = optimize({
 *   representation: variants('kernel', {
 *     linear: { cost },
 *     poly: { cost, degree: integer({ min: 2, max: 5 }) },
 *   }),
 *   minimize: (model) => Math.abs(Math.log(model.cost)) + (model.kernel === 'poly' ? Math.abs(model.degree - 3) : 1),
 *   stop: { evaluations: 100 },
 * });
 * console.log(best.genome);
 * ```
 * @category Representations
 */
export function variants<
  const Tag extends string,
  Branches extends Readonly<
    Record<string, Readonly<Record<string, Pick<Representation<unknown>, 'create'>>>>
  >,
>(tag: Tag, branches: Branches): Representation<Variant<Tag, Branches>> {
  const byName = branchesOf(tag, branches);
  const all = [...byName.values()];
  const branchOf = (genome: Genome): RecordRepresentation<Genome> =>
    byName.get(genome[tag]) ??
    refuse('variants', tag, `one of ${show([...byName.keys()])}`, genome[tag]);
  const commonFields = (a: Genome, b: Genome): string[] =>
    Object.keys(a).filter((name) => branchOf(a).fields[name] === branchOf(b).fields[name]);

  const representation = withStructure<Genome>(
    {
      kind: 'variants',
      genes: Math.max(...all.map(genesIn)),
      tag,
      branches: [...byName].map(([name, branch]) => [name as string, untyped(branch)]),
    },
    {
      create: (context) => context.random.pick(all).create(context),
      validate(value) {
        const branch = hasIdentity(value) && byName.get((value as Genome)[tag]);
        return branch
          ? branch.validate(value)
          : `an object whose ${tag} is one of ${show([...byName.keys()])}`;
      },
      crossover(a, b, context) {
        if (a[tag] === b[tag]) return branchOf(a).crossover(a, b, context);
        const [c, d] = [{ ...a }, { ...b }];
        for (const name of commonFields(a, b))
          if (context.random.int(2)) [c[name], d[name]] = [b[name], a[name]];
        return [c, d];
      },
      mutation(genome, context) {
        const own = branchOf(genome);
        const hasFields = Object.keys(genome).length > 1;
        if (all.length === 1 || (hasFields && context.random.int(4)))
          return own.mutation(genome, context);
        const child = {
          ...context.random.pick(all.filter((other) => other !== own)).create(context),
        };
        for (const name of commonFields(child, genome)) child[name] = genome[name];
        return child;
      },
      items: all.flatMap(({ items = [] }) => items),
    },
  );
  return representation as unknown as Representation<Variant<Tag, Branches>>;
}
