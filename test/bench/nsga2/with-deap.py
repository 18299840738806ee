"""NSGA-II on ZDT1 with DEAP's parts. Prints the CPU time of the run and its front as JSON."""
import copy
import json
import random
import sys
import time

from deap import base, benchmarks, creator, tools

SIZE, LENGTH, GENERATIONS = 100, 30, 250
creator.create("Costs", base.Fitness, weights=(-1.0, -1.0))
creator.create("Member", list, fitness=creator.Costs)


def scored(genes):
    member = creator.Member(genes)
    member.fitness.values = benchmarks.zdt1(member)
    return member


def children(population):
    # DEAP's own examples clone by deep copy. Plain copies are the faster way to use it.
    broods = [clone(parent) for parent in tools.selTournamentDCD(population, SIZE)]
    for first, second in zip(broods[::2], broods[1::2]):
        if random.random() < 0.9:
            tools.cxSimulatedBinaryBounded(first, second, 20.0, 0.0, 1.0)
    for genes in broods:
        tools.mutPolynomialBounded(genes, 20.0, 0.0, 1.0, 1 / LENGTH)
    return [scored(genes) for genes in broods]


seed, sorting = int(sys.argv[1]), sys.argv[2]
clone = copy.deepcopy if sys.argv[3] == "deep" else list
random.seed(seed)
began = time.process_time()
population = [scored(random.random() for _ in range(LENGTH)) for _ in range(SIZE)]
population = tools.selNSGA2(population, SIZE, sorting)
for _ in range(GENERATIONS):
    population = tools.selNSGA2(population + children(population), SIZE, sorting)
ms = 1000 * (time.process_time() - began)
front = tools.sortNondominated(population, SIZE, first_front_only=True)[0]
print(json.dumps([{"ms": ms, "front": [member.fitness.values for member in front]}]))
