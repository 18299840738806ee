"""The run of ../trees.ts in DEAP. Prints evaluations for each second of CPU time, and the trees' mean size."""
import json
import math
import operator
import random
import sys
import time
from functools import partial

from deap import algorithms, base, creator, gp, tools

primitives = gp.PrimitiveSet("main", 1)
for function in (operator.add, operator.sub, operator.mul):
    primitives.addPrimitive(function, 2)
primitives.addPrimitive(lambda a, b: a / b if b else 1, 2, name="divide")
primitives.addPrimitive(operator.neg, 1)
primitives.addEphemeralConstant("constant", partial(random.uniform, -1, 1))
creator.create("Least", base.Fitness, weights=(-1,))
creator.create("Tree", gp.PrimitiveTree, fitness=creator.Least)
cases = [(x / 10, math.sin(0.3 * x) + math.exp(x / 10)) for x in range(-10, 10)]
sizes = []


def error(tree):
    sizes.append(len(tree))
    formula = gp.compile(tree, primitives)
    return (sum(abs(formula(x) - y) for x, y in cases),)


toolbox = base.Toolbox()
toolbox.register("evaluate", error)
toolbox.register("select", tools.selTournament, tournsize=3)
toolbox.register("mate", gp.cxOnePointLeafBiased, termpb=0.1)
toolbox.register("mutate", gp.mutUniform, expr=partial(gp.genGrow, min_=0, max_=3), pset=primitives)
for name in ("mate", "mutate"):
    toolbox.decorate(name, gp.staticLimit(len, 100))
random.seed(int(sys.argv[1]))
began = time.process_time()
population = [creator.Tree(gp.genHalfAndHalf(primitives, 2, 5)) for _ in range(300)]
algorithms.eaSimple(population, toolbox, 0.9, 0.1, 60, verbose=False)
print(json.dumps({"rate": len(sizes) / (time.process_time() - began), "size": sum(sizes) / len(sizes)}))
